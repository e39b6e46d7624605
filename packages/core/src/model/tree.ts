/** `AllSucceed` blocks a dependant unless every prerequisite passed. `AllFinish` only waits. */
export type DependencyType = 'AllSucceed' | 'AllFinish'

export const DEPENDENCY_TYPES: readonly DependencyType[] = ['AllSucceed', 'AllFinish']

export function isDependencyType(value: unknown): value is DependencyType {
  return DEPENDENCY_TYPES.includes(value as DependencyType)
}

export const SELECTOR_KEYS: readonly string[] = ['pattern', 'files', 'project']

export interface Selector {
  pattern?: string
  /** Globs, relative to the declaring file if they start with `./` or `../`, and else to the root. */
  files?: string | readonly string[]
  project?: string
}

/** The tests that a selector matches, or those under the nodes of the same file that carry an `id`. */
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
  /** It has set-up or tear-down of its own, so its tests are kept together where the order allows. */
  hooks?: boolean
  /** How many more times all of it may run if it fails. */
  retry?: number
  /** Where it was declared, as `file:line:column`. */
  site?: string
}

export interface DeclaredGroup extends Container {
  kind: 'group'
  name: string
  /** A type makes it a `sequentialGroup`, and `InOrder` an `inOrderGroup`. */
  order?: DependencyType | 'InOrder'
  id?: number
}

/** A block adds no name to the path, and its children count as children of the group around it. */
export interface DeclaredBlock extends Container {
  kind: 'block'
  after?: { type: DependencyType; target: Target }
  locks?: readonly string[]
}

export interface DeclaredFile extends Container {
  kind: 'file'
  /** Relative to the root, with `/`. */
  file: string
  project?: string
}

export type DeclaredNode = DeclaredTest | DeclaredGroup | DeclaredBlock
export type DeclaredContainer = DeclaredGroup | DeclaredBlock | DeclaredFile
