import type { TestId } from './ids.ts'
import type { DeclaredContainer, DeclaredFile, DeclaredNode, DeclaredTest } from './tree.ts'

export interface Test extends TestId {
  readonly node: DeclaredTest
  readonly parent: Scope
}

/** A file, group or block. Its tests are `tests.slice(from, to)` of its listing. */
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

/** A file's tree, indexed. */
export interface IndexedFile {
  readonly file: string
  readonly project: string
  readonly root: Scope
  readonly tests: readonly Test[]
  /** Each before those inside it. */
  readonly scopes: readonly Scope[]
}

export function indexFile(tree: DeclaredFile): IndexedFile {
  const { file, project = '' } = tree
  const tests: Test[] = []
  const scopes: Scope[] = []

  const listScope = (node: DeclaredContainer, parent: Scope | undefined, path: readonly string[]): Scope => {
    const scope = { node, parent, lineage: [] as Scope[], children: [] as Member[], from: tests.length, to: 0 }
    scope.lineage = [scope, ...scopesAround(scope)]
    scopes.push(scope)
    for (const child of node.children) scope.children.push(listMember(child, scope, path))
    scope.to = tests.length
    return scope
  }
  const listMember = (node: DeclaredNode, parent: Scope, path: readonly string[]): Member => {
    if (node.kind !== 'test') return listScope(node, parent, node.kind === 'group' ? [...path, node.name] : path)
    const test = { node, parent, path: [...path, node.name], file, project, position: tests.length + 1 }
    tests.push(test)
    return test
  }

  return { file, project, root: listScope(tree, undefined, []), tests, scopes }
}

export function isTest(member: Member): member is Test {
  return member.node.kind === 'test'
}

/** For a position that the file is known to have. */
export function testAt({ tests }: IndexedFile, position: number): Test {
  return tests[position - 1] as Test
}

export function testsOf(indexedFile: IndexedFile, member: Member): readonly Test[] {
  return isTest(member) ? [member] : indexedFile.tests.slice(member.from, member.to)
}

export function positionsOf(tests: Iterable<Test>): number[] {
  return Array.from(tests, (test) => test.position)
}

/** For a test and a scope of one file. */
export function isInside(test: Test, scope: Scope): boolean {
  return test.position > scope.from && test.position <= scope.to
}

/** Innermost first. */
export function scopesAround({ parent }: Member): readonly Scope[] {
  return parent?.lineage ?? []
}

/** The children of `scope`, with each block replaced by its own. */
export function stepsOf(scope: Scope): Member[] {
  return scope.children.flatMap((child) => (!isTest(child) && child.node.kind === 'block' ? stepsOf(child) : child))
}
