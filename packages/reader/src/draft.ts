import { type DeclaredNode, HOLE, type SketchedTest } from '@aftertaste/core/model'

/** Where some code stands, and so what it means for the tests that it declares. */
export interface Placement {
  /** The children of the group or block around it. */
  readonly into: DeclaredNode[]
  /** The code may not run, or its tests may be skipped. */
  readonly doubt?: boolean | undefined
  /** It is inside an `.only`. */
  readonly isFocused?: boolean | undefined
  /** Why the groups around it are unknown. */
  readonly unplaced?: string | undefined
  /** The lines of the groups around it, if those are all in sight. */
  readonly lines?: readonly number[] | undefined
}

/** The tests that have been found so far. */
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

  /** Any tests at all may be declared here. */
  addUnknown(at: Placement, why: string): void {
    const last: SketchedTest | undefined = at.into.findLast((node) => node.kind === 'test')
    const isCovered = last?.open !== undefined && last.name === HOLE && (at.doubt || !last.doubt)
    if (!isCovered) this.addTest({ ...at, unplaced: why, lines: undefined }, '')
  }

  /** The hosts differ on what several `.only`s leave to run, so only a single one is trusted. */
  finish(): DeclaredNode[] {
    if (!this.root.some(holdsTest)) this.addUnknown({ into: this.root }, 'its source shows no test')
    for (const [test, isFocused] of this.tests) if (this.focuses > Number(isFocused)) test.doubt = true
    return this.root
  }
}

function holdsTest(node: DeclaredNode): boolean {
  return node.kind === 'test' || node.children.some(holdsTest)
}
