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

const NO_MEMBERS: readonly Member[] = []

export function indexFile(tree: DeclaredFile): IndexedFile {
  const { file, project = '' } = tree
  const tests: Test[] = []
  const scopes: Scope[] = []

  const indexScope = (node: DeclaredContainer, parent: Scope | undefined, path: readonly string[]): Scope => {
    const scope = { node, parent, children: NO_MEMBERS, from: tests.length, to: 0 }
    scopes.push(scope)
    scope.children = node.children.map((child) => indexMember(child, scope, path))
    scope.to = tests.length
    return scope
  }
  const indexMember = (node: DeclaredNode, parent: Scope, path: readonly string[]): Member => {
    if (node.kind === 'block') return indexScope(node, parent, path)
    const own = path.toSpliced(path.length, 0, node.name)
    if (node.kind === 'group') return indexScope(node, parent, own)
    const test = { node, parent, path: own, file, project, position: tests.length + 1 }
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

export function positionsOf(tests: Iterable<TestId>): number[] {
  return Array.from(tests, (test) => test.position)
}

/** `test` and `scope` must be in the same file. */
export function isInside(test: Test, scope: Scope): boolean {
  return test.position > scope.from && test.position <= scope.to
}

/** Innermost first. */
export function scopesAround({ parent }: Member): Scope[] {
  const scopes: Scope[] = []
  for (let scope = parent; scope; scope = scope.parent) scopes.push(scope)
  return scopes
}

/** The innermost scope around `member` that `isWanted`. */
export function scopeAround({ parent }: Member, isWanted: (scope: Scope) => boolean): Scope | undefined {
  let scope = parent
  while (scope && !isWanted(scope)) scope = scope.parent
  return scope
}

/** Whether the scope is a block with no hooks. A host never enters one: it runs the block's children in its place. */
export function isBareBlock({ node }: Scope): boolean {
  return node.kind === 'block' && !node.hooks
}

/** The steps that an ordered group runs in turn: the children of `scope`, with each block replaced by its children. */
export function stepsOf({ children }: Scope): readonly Member[] {
  const isBlock = (child: Member): child is Scope => child.node.kind === 'block'
  return children.some(isBlock) ? children.flatMap((child) => (isBlock(child) ? stepsOf(child) : child)) : children
}
