import type { TestId } from './ids.ts'
import type { DeclaredContainer, DeclaredFile, DeclaredNode, DeclaredTest } from './tree.ts'

export interface Test extends TestId {
  readonly node: DeclaredTest
  readonly parent: Scope
}

/** A file, group or block. Its tests are `tests.slice(from, to)` of its `IndexedFile`. */
export interface Scope {
  readonly node: DeclaredContainer
  readonly parent: Scope | undefined
  /** Itself, then the scopes around it. */
  readonly lineage: readonly Scope[]
  readonly children: readonly Member[]
  readonly from: number
  readonly to: number
}

export type Member = Test | Scope

/** A file's declared tree, with flat lists of its tests and scopes, each of which knows its parent. */
export interface IndexedFile {
  readonly file: string
  readonly project: string
  readonly root: Scope
  readonly tests: readonly Test[]
  /** A scope comes before the scopes inside it. */
  readonly scopes: readonly Scope[]
}

export function indexFile(tree: DeclaredFile): IndexedFile {
  const { file, project = '' } = tree
  const tests: Test[] = []
  const scopes: Scope[] = []

  const indexScope = (node: DeclaredContainer, parent: Scope | undefined, path: readonly string[]): Scope => {
    const scope = { node, parent, lineage: [] as Scope[], children: [] as Member[], from: tests.length, to: 0 }
    scope.lineage = [scope as Scope].concat(scopesAround(scope))
    scopes.push(scope)
    scope.children = node.children.map((child) => indexMember(child, scope, path))
    scope.to = tests.length
    return scope
  }
  const indexMember = (node: DeclaredNode, parent: Scope, path: readonly string[]): Member => {
    if (node.kind !== 'test') return indexScope(node, parent, node.kind === 'group' ? [...path, node.name] : path)
    const test = { node, parent, path: path.concat(node.name), file, project, position: tests.length + 1 }
    tests.push(test)
    return test
  }

  return { file, project, root: indexScope(tree, undefined, []), tests, scopes }
}

export function isTest(member: Member): member is Test {
  return member.node.kind === 'test'
}

/** `position` counts from 1, and must exist in the file. */
export function testAt({ tests }: IndexedFile, position: number): Test {
  return tests[position - 1] as Test
}

export function testsOf(indexedFile: IndexedFile, member: Member): readonly Test[] {
  return isTest(member) ? [member] : indexedFile.tests.slice(member.from, member.to)
}

export function positionsOf(tests: Iterable<Test>): number[] {
  return Array.from(tests, (test) => test.position)
}

/** `test` and `scope` must be in the same file. */
export function isInside(test: Test, scope: Scope): boolean {
  return test.position > scope.from && test.position <= scope.to
}

/** Innermost first. */
export function scopesAround({ parent }: Member): readonly Scope[] {
  return parent?.lineage ?? []
}

/** The steps that an ordered group runs in turn: the children of `scope`, with each block replaced by its children. */
export function stepsOf(scope: Scope): Member[] {
  return scope.children.flatMap((child) => (!isTest(child) && child.node.kind === 'block' ? stepsOf(child) : child))
}
