import type { CrossFileDependency } from '@aftertaste/core/plan'
import { addAll, append, remember, toggle } from '@aftertaste/core/util'
import type { Suite } from './suite.ts'
import type { TestFileState } from './test-file.ts'

/**
 * What `Pulls` needs to know about the files. If an answer changes for a file, that file must be passed to `update`.
 */
export interface PullRules {
  /** Equal for dependencies that pull from the same files. */
  keyOf(dependency: CrossFileDependency): string
  /** Whether the dependency pulls tests from `testFile`, a file that it covers. */
  pullsFrom(dependency: CrossFileDependency, testFile: TestFileState): boolean
  /**
   * The dependencies through which a file pulls, given the `incoming` ones that pull from it. This must be monotonic:
   * adding to `incoming` never removes anything from the result.
   */
  outgoing(testFile: TestFileState, incoming: readonly CrossFileDependency[]): Iterable<CrossFileDependency>
  /** Whether `outgoing` gives the same result for the file, whatever `incoming` is. */
  isRoot(testFile: TestFileState): boolean
  /** Whether a file can pull from itself. */
  readonly isReflexive: boolean
}

/** The shared state of all dependencies that have the same key. */
interface Pull {
  readonly dependency: CrossFileDependency
  /** The files that pull through one of these dependencies. */
  readonly pullers: Set<TestFileState>
  /** The pullers that would pull even if nothing pulled from them. */
  readonly roots: Set<TestFileState>
  /** The files that these dependencies pull from. */
  readonly sources: Set<TestFileState>
}

/**
 * Tracks which dependencies pull tests from which files, transitively, as the files change.
 *
 * Files can pull from each other in a cycle, so a count of pullers cannot show that a file has stopped being pulled. An
 * update therefore first retracts every pull that may result from a changed file, and then derives the pulls again from
 * those that remain.
 */
export class Pulls {
  private readonly suite: Suite
  private readonly rules: PullRules
  private readonly byKey = new Map<string, Pull>()
  private readonly covering = new Map<TestFileState, Pull[]>()
  private readonly outgoing = new Map<TestFileState, readonly Pull[]>()

  constructor(suite: Suite, rules: PullRules) {
    this.suite = suite
    this.rules = rules
  }

  /** The dependencies that pull from the file, one for each key. */
  incoming(testFile: TestFileState): CrossFileDependency[] {
    const ownCount = ({ pullers }: Pull): number => Number(!this.rules.isReflexive && pullers.has(testFile))
    return (this.covering.get(testFile) ?? [])
      .filter((pull) => pull.sources.has(testFile) && pull.pullers.size > ownCount(pull))
      .map(({ dependency }) => dependency)
  }

  /** Returns `changed`, and the files whose `incoming` may have changed. */
  update(changed: ReadonlySet<TestFileState>): Set<TestFileState> {
    for (const testFile of changed) {
      for (const { dependency, sources } of this.covering.get(testFile) ?? []) {
        toggle(sources, testFile, this.rules.pullsFrom(dependency, testFile))
      }
    }
    const affected = this.retract(changed)
    const queue = new Set(affected)
    for (const testFile of queue) {
      queue.delete(testFile)
      affected.add(testFile)
      for (const { sources } of this.derive(testFile)) addAll(queue, sources)
    }
    return affected
  }

  /** Removes the pulls that may result from `changed`. Returns `changed`, and the files that may have lost a pull. */
  private retract(changed: ReadonlySet<TestFileState>): Set<TestFileState> {
    const affected = new Set(changed)
    const doubted = new Set<Pull>()
    for (const testFile of affected) {
      if (!changed.has(testFile) && this.rules.isRoot(testFile)) continue
      for (const pull of this.outgoing.get(testFile) ?? []) {
        pull.pullers.delete(testFile)
        pull.roots.delete(testFile)
        // While two roots remain, every source is still pulled by a root other than itself, so no source is affected.
        if (pull.roots.size >= 2 || doubted.has(pull)) continue
        doubted.add(pull)
        addAll(affected, pull.sources)
      }
      this.outgoing.delete(testFile)
    }
    return affected
  }

  /**
   * Adds the file to the pullers of its dependencies. Returns the pulls in which it is the first or second puller,
   * since only those can change a source's `incoming`. The second counts because a file may not pull from itself.
   */
  private derive(testFile: TestFileState): Pull[] {
    const incoming = this.incoming(testFile)
    const isRoot = incoming.length === 0 || this.rules.isRoot(testFile)
    const pulls = Array.from(this.rules.outgoing(testFile, incoming), (dependency) => this.pullOf(dependency))
    if (pulls.length > 0) this.outgoing.set(testFile, pulls)
    return pulls.filter(({ pullers, roots }) => {
      if (isRoot) roots.add(testFile)
      return !pullers.has(testFile) && pullers.add(testFile).size <= 2
    })
  }

  private pullOf(dependency: CrossFileDependency): Pull {
    return remember(this.byKey, this.rules.keyOf(dependency), () => {
      const pull: Pull = { dependency, pullers: new Set(), roots: new Set(), sources: new Set() }
      for (const testFile of this.suite.coveredBy(dependency.fileMatcher)) {
        append(this.covering, testFile, pull)
        if (this.rules.pullsFrom(dependency, testFile)) pull.sources.add(testFile)
      }
      return pull
    })
  }
}
