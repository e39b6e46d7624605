import type { Lock } from './marks.ts'

/** `AllSucceed` blocks a dependant unless every prerequisite passed. `AllFinish` only waits. */
export type DependencyType = 'AllSucceed' | 'AllFinish'

export const DEPENDENCY_TYPES: readonly DependencyType[] = ['AllSucceed', 'AllFinish']

/**
 * The types of an `after`. A `CleanUp` runs if any of its targets started, after them and the tests that depend on them.
 * Selecting a target pulls it in.
 */
export type AfterType = DependencyType | 'CleanUp'

export const AFTER_TYPES: readonly AfterType[] = [...DEPENDENCY_TYPES, 'CleanUp']

export function isAfterType(value: unknown): value is AfterType {
  return AFTER_TYPES.includes(value as AfterType)
}

export const SELECTOR_KEYS: readonly string[] = ['pattern', 'name', 'files', 'project']

export interface Selector {
  pattern?: string
  /** The whole name of a test, or its whole path joined by ` > `. A test matches a list if it matches any item. */
  name?: string | readonly string[]
  /** Globs, relative to the declaring file if they start with `./` or `../`, and else to the root. */
  files?: string | readonly string[]
  project?: string
}

/**
 * What an `after` waits for: the tests that a pattern or a selector matches, or a handle. A handle is `{ id }`, and
 * stands for the tests at or under the nodes with that `id` in the same file.
 */
export type Target = string | Selector | { id: number }

export interface DeclaredTest {
  kind: 'test'
  name: string
  /** Declared as skipped: it never runs, and is never pulled in. */
  skip?: boolean
  id?: number
}

interface Container {
  children: readonly DeclaredNode[]
  /** The container has its own set-up or tear-down, so its tests are kept together where the order allows. */
  hooks?: boolean
  /** How many more times the whole container may run if it fails. */
  retry?: number
  /** What its tests and hooks hold while they run. */
  locks?: readonly Lock[]
  alone?: boolean
  /** Where the container was declared, as `file:line:column`. */
  site?: string
}

/** A dependency type orders a group as `sequentialGroup` does, and `InOrder` as `inOrderGroup` does. */
export type GroupOrder = DependencyType | 'InOrder'

export const ORDERS: readonly GroupOrder[] = [...DEPENDENCY_TYPES, 'InOrder']

export interface DeclaredGroup extends Container {
  kind: 'group'
  name: string
  order?: GroupOrder
  /** The group is the host's own `describe`, and has its order from `configureGroup`. */
  isDescribe?: boolean
  id?: number
}

/** A block adds no name to the path, and its children count as children of the group around it. */
export interface DeclaredBlock extends Container {
  kind: 'block'
  after?: { type: AfterType; target: Target }
}

export interface DeclaredFile extends Container {
  kind: 'file'
  /** Relative to the root, with `/`. */
  file: string
  project?: string
  order?: GroupOrder
}

export type DeclaredNode = DeclaredTest | DeclaredGroup | DeclaredBlock
export type DeclaredContainer = DeclaredGroup | DeclaredBlock | DeclaredFile
