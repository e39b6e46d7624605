import { type DeclaredBlock, type DeclaredNode, type GroupOrder, HOLE, type SketchedTest } from '@aftertaste/core/model'

/** What the calls of `configureGroup` in one group, or at the top of the file, are sure to say. */
export interface GroupSettings {
  order?: GroupOrder | undefined
  readonly dependencies: DeclaredBlock['after'][]
}

/** `children`, inside a block for each of the group's dependencies. */
export function withDependencies(children: DeclaredNode[], { dependencies }: GroupSettings): DeclaredNode[] {
  return dependencies.reduceRight((inner, after) => [{ kind: 'block', after, children: inner }], children)
}

/** The context of the code being read, which applies to every test that the code declares. */
export interface Placement {
  /** The list that declarations are added to: the children of the enclosing group or block. */
  readonly into: DeclaredNode[]
  /** Those of the enclosing group or file. Absent if that is unknown. */
  readonly settings?: GroupSettings | undefined
  /** The code may not run, or its tests may be skipped. */
  readonly doubt?: boolean | undefined
  /** The code is inside an `.only`. */
  readonly isFocused?: boolean | undefined
  /** Set if the enclosing groups are unknown: the reason, as a clause for a message. */
  readonly unplaced?: string | undefined
  /** The lines that declare the enclosing groups, if all of them are known. */
  readonly lines?: readonly number[] | undefined
}

/** Collects the tests of a sketch as they are found. */
export class SketchBuilder {
  readonly root: DeclaredNode[] = []
  /** How many calls of `it` and the like have been seen, and how many of them have `.only`. */
  declarations = 0
  focuses = 0
  private readonly tests: [test: SketchedTest, isFocused: boolean][] = []

  addTest(at: Placement, name: string, id?: number): void {
    const test: SketchedTest = { kind: 'test', name: at.unplaced ? HOLE + name : name }
    if (id !== undefined) test.id = id
    if (at.unplaced) test.open = at.unplaced
    if (at.doubt) test.doubt = true
    if (at.lines) test.lines = at.lines
    at.into.push(test)
    this.tests.push([test, Boolean(at.isFocused)])
  }

  /** Adds a placeholder that stands for any number of unknown tests. */
  addUnknown(at: Placement, why: string): void {
    const last: SketchedTest | undefined = at.into.findLast((node) => node.kind === 'test')
    const isCovered = last?.open !== undefined && last.name === HOLE && (at.doubt || !last.doubt)
    if (!isCovered) this.addTest({ ...at, unplaced: why, lines: undefined }, '')
  }

  /**
   * Returns the tree. If the file has an `.only`, the tests outside it are marked as doubtful. If it has several, all
   * tests are, since the hosts differ on which of them run.
   */
  finish(): DeclaredNode[] {
    if (!this.root.some(holdsTest)) this.addUnknown({ into: this.root }, 'its source shows no test')
    for (const [test, isFocused] of this.tests) if (this.focuses > Number(isFocused)) test.doubt = true
    return this.root
  }
}

function holdsTest(node: DeclaredNode): boolean {
  return node.kind === 'test' || node.children.some(holdsTest)
}
