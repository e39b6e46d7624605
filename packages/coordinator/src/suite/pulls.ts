import type { CrossFileDependency } from '@aftertaste/core/plan'
import { addAll, append, remember, toggle } from '@aftertaste/core/util'
import type { Suite } from './suite.ts'
import type { TestFileState } from './test-file.ts'

/** What `Pulls` needs to know of the files. An answer may change only for a file that is then passed to `update`. */
export interface PullRules {
  /** Equal for dependencies that pull from the same files. */
  keyOf(dependency: CrossFileDependency): string
  /** Whether the dependency pulls from `testFile`, which it covers. */
  pullsFrom(dependency: CrossFileDependency, testFile: TestFileState): boolean
  /** The dependencies through which a file pulls, given those that pull from it. More of the second never give fewer. */
  outgoing(testFile: TestFileState, incoming: readonly CrossFileDependency[]): Iterable<CrossFileDependency>
  /** Whether `outgoing` is the same whatever pulls from the file. */
  isRoot(testFile: TestFileState): boolean
  /** Whether a file can pull from itself. */
  readonly isReflexive: boolean
}

/** One for all the dependencies that have the same key. */
interface Pull {
  readonly dependency: CrossFileDependency
  readonly pullers: Set<TestFileState>
  /** The pullers that would pull even if nothing pulled from them. */
  readonly roots: Set<TestFileState>
  readonly sources: Set<TestFileState>
}

/**
 * Which dependencies pull from which files, however indirectly, kept up to date as files change.
 *
 * Files can pull from each other in a cycle, so counting pullers cannot tell when a file is no longer pulled. An update
 * first takes back all that may rest on a changed file, and then derives it again from what is left.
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

  /** One dependency for each key that pulls from the file. */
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

  /** Returns `changed`, and the files that they may have been the reason to pull from. */
  private retract(changed: ReadonlySet<TestFileState>): Set<TestFileState> {
    const affected = new Set(changed)
    const doubted = new Set<Pull>()
    for (const testFile of affected) {
      if (!changed.has(testFile) && this.rules.isRoot(testFile)) continue
      for (const pull of this.outgoing.get(testFile) ?? []) {
        pull.pullers.delete(testFile)
        pull.roots.delete(testFile)
        // Each source is pulled by a root other than itself as long as there are two.
        if (pull.roots.size >= 2 || doubted.has(pull)) continue
        doubted.add(pull)
        addAll(affected, pull.sources)
      }
      this.outgoing.delete(testFile)
    }
    return affected
  }

  /** Adds the file to the pullers of its dependencies. Returns the pulls that may reach more files for that. */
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
