import type { Test } from '@aftertaste/core/model'
import { CleanUpOrder, type Dependency } from '@aftertaste/core/plan'
import type { NeededTests } from '../../suite/needed-tests.ts'
import type { SuiteGraph } from '../../suite/suite-graph.ts'
import type { TestFileState } from '../../suite/test-file.ts'

/** A `CleanUpOrder` of the whole suite as it is known now. It must not be kept past the next load of a file. */
export class SuiteOrder extends CleanUpOrder {
  private readonly suiteGraph: SuiteGraph
  private readonly needed: NeededTests

  /** The clean-ups of `testFiles` are ranked at once, so that each takes the others into account. */
  constructor(graph: SuiteGraph, needed: NeededTests, testFiles: Iterable<TestFileState>) {
    super(graph)
    this.suiteGraph = graph
    this.needed = needed
    for (const { knownTests } of testFiles) for (const cleanUp of knownTests.cleanUps) this.rankOf(cleanUp)
  }

  /** The tests that the clean-up waits for, and that have yet to settle. */
  pendingFor(cleanUp: Dependency): Test[] {
    return this.awaitedBy(cleanUp).filter((test) => this.needed.isPending(this.suiteGraph.homeOf(test), test))
  }

  /** Those of `pendingFor` that are not in `own`, the clean-up's file. */
  pendingOutside(own: TestFileState, cleanUp: Dependency): Test[] {
    return this.pendingFor(cleanUp).filter((test) => this.suiteGraph.homeOf(test) !== own)
  }
}

/**
 * What some clean-ups of one file still wait for in other files. Finding that takes as long as their set-ups have
 * dependants, so the list is kept, and made again only when nothing in it is left.
 */
export class AwaitedTests {
  readonly testFile: TestFileState
  readonly cleanUps: readonly Dependency[]
  private readonly graph: SuiteGraph
  private readonly needed: NeededTests
  private left: Test[] = []

  constructor(testFile: TestFileState, cleanUps: readonly Dependency[], graph: SuiteGraph, needed: NeededTests) {
    this.testFile = testFile
    this.cleanUps = cleanUps
    this.graph = graph
    this.needed = needed
  }

  /** A file with a test that is still awaited. The answer holds until that file changes, or one of its tests settles. */
  get blocker(): TestFileState | undefined {
    const { graph, needed, left } = this
    for (let test = left.at(-1); test; test = left.at(-1)) {
      const home = graph.homeOf(test)
      // Loading a file replaces the tests of its sketch.
      if (home.knownTests.indexedFile.tests[test.position - 1] === test && needed.isPending(home, test)) return home
      left.pop()
    }
    const order = new SuiteOrder(graph, needed, [this.testFile])
    this.left = this.cleanUps.flatMap((cleanUp) => order.pendingOutside(this.testFile, cleanUp))
    const last = this.left.at(-1)
    return last && graph.homeOf(last)
  }

  /** Drops the list, which may rest on a sketch that has proved wrong. */
  forget(): void {
    this.left = []
  }
}
