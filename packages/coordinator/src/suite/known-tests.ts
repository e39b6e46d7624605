import {
  type CheckedRule,
  HOLE,
  type IndexedFile,
  indexFile,
  type Sketch,
  type SketchedTest,
  type Test,
} from '@aftertaste/core/model'
import { mayMatchSketch } from '@aftertaste/core/pattern'
import {
  type CrossFileDependency,
  crossesFiles,
  type DependencyGraph,
  dependencyGraph,
  EXACTLY,
  type Graph,
  matchesOf,
  patternOf,
  type TestMatcher,
} from '@aftertaste/core/plan'

/** The tests of one file that a link waits for. */
export interface Matches {
  readonly tests: readonly Test[]
  /** Those that surely exist and surely match. */
  readonly sure: readonly Test[]
}

const keys = new WeakMap<CrossFileDependency, string>()

/** Equal for links that have the same targets in any file but their own. */
export function targetKeyOf(dependency: CrossFileDependency): string {
  const { fileMatcher, except } = dependency
  let key = keys.get(dependency)
  key ??= JSON.stringify([fileMatcher?.key, patternOf(dependency).text, except?.fileMatcher.key, except?.pattern.text])
  keys.set(dependency, key)
  return key
}

const twins = new WeakMap<CrossFileDependency, CrossFileDependency>()

/** For a link whose own dependants do not run: it still keeps the order, but pulls nothing in. */
export function orderOnly(dependency: CrossFileDependency): CrossFileDependency {
  const twin = twins.get(dependency) ?? {
    ...withoutSite(dependency),
    type: 'AllFinish',
    label: dependency.label,
    dependants: [],
  }
  twins.set(dependency, twin)
  return twin
}

export function sketched(test: Test): SketchedTest {
  return test.node
}

export function isVague(test: Test): boolean {
  return test.path.some((name) => name.includes(HOLE))
}

/** What is known of a file's tests: from reading its source, or exactly, from loading it. */
export class KnownTests {
  readonly indexedFile: IndexedFile
  /** Those that look in other files, in the order that the worker numbers them. */
  readonly dependencies: readonly CrossFileDependency[]
  readonly isExact: boolean
  /** There may be more links. */
  readonly unsettled: boolean
  readonly judge: TestMatcher
  private readonly linked: DependencyGraph
  private readonly matches = new Map<string, Matches>()

  constructor({ tree, unsettled }: Sketch, rules: readonly CheckedRule[], isExact: boolean) {
    this.indexedFile = indexFile(tree)
    this.isExact = isExact
    this.judge = isExact ? EXACTLY : (pattern, test) => mayMatchSketch(pattern, test, test)
    this.linked = dependencyGraph([this.indexedFile], rules, this.judge)
    this.dependencies = this.linked.dependencies.filter(crossesFiles)
    this.unsettled = Boolean(unsettled)
  }

  get graph(): Graph {
    return this.linked.graph
  }

  /** Whether one of the link's dependants is sure to exist, and to be held back by it. */
  surelyHolds({ except }: CrossFileDependency, dependant: Test): boolean {
    return !sketched(dependant).doubt && (!except || this.judge(except.pattern, dependant) === 'yes')
  }

  /** For a link of another file. */
  matchesOf(dependency: CrossFileDependency): Matches {
    let matches = this.matches.get(targetKeyOf(dependency))
    if (!matches) {
      // The result is shared with equal links of other files, so this one's own dependants are not left out.
      const tests = matchesOf({ ...withoutSite(dependency), dependants: [] }, this.indexedFile, this.judge)
      const isSure = (test: Test): boolean => !sketched(test).doubt && this.judge(patternOf(dependency), test) === 'yes'
      matches = { tests, sure: this.isExact ? tests : tests.filter(isSure) }
      this.matches.set(targetKeyOf(dependency), matches)
    }
    return matches
  }
}

function withoutSite({
  indexedFile,
  type,
  target,
  fileMatcher,
  except,
}: CrossFileDependency): Omit<CrossFileDependency, 'dependants'> {
  return { indexedFile, type, target, fileMatcher, except, label: '', site: undefined }
}
