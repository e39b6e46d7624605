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
  type TestMatcher,
} from '@aftertaste/core/plan'

/** The tests of one file that a dependency waits for. */
export interface Matches {
  readonly tests: readonly Test[]
  /** Those of `tests` that surely exist and surely match. */
  readonly sure: readonly Test[]
}

const keys = new WeakMap<CrossFileDependency, string>()

/** A key that is equal for dependencies with the same targets, leaving aside the file that declares each. */
export function targetKeyOf(dependency: CrossFileDependency): string {
  const { fileMatcher, pattern, except } = dependency
  let key = keys.get(dependency)
  key ??= JSON.stringify([fileMatcher.key, pattern.text, except?.fileMatcher.key, except?.pattern.text])
  keys.set(dependency, key)
  return key
}

const twins = new WeakMap<CrossFileDependency, CrossFileDependency>()

/** A copy of a dependency, for when its own dependants do not run. The copy keeps the order, but pulls nothing in. */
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

/** The test's node, with the fields that only a sketch sets. */
export function sketched(test: Test): SketchedTest {
  return test.node
}

/** Whether part of the test's path is unknown until its file is loaded. */
export function isVague(test: Test): boolean {
  return test.path.some((name) => name.includes(HOLE))
}

/** What is known of a file's tests: from reading its source, or exactly, from loading it. */
export class KnownTests {
  readonly indexedFile: IndexedFile
  /** The dependencies on other files, in the order in which the worker numbers them. */
  readonly dependencies: readonly CrossFileDependency[]
  readonly isExact: boolean
  /** Whether the file may have dependencies that its sketch does not show. */
  readonly incomplete: boolean
  /** Matches a pattern against a test. For a sketch, the answer can be `maybe`. */
  readonly judge: TestMatcher
  private readonly dependencyGraph: DependencyGraph
  private readonly matches = new Map<string, Matches>()

  constructor({ tree, incomplete }: Sketch, rules: readonly CheckedRule[], isExact: boolean) {
    this.indexedFile = indexFile(tree)
    this.isExact = isExact
    this.judge = isExact ? EXACTLY : (pattern, test) => mayMatchSketch(pattern, test, test)
    this.dependencyGraph = dependencyGraph([this.indexedFile], rules, this.judge)
    this.dependencies = this.dependencyGraph.dependencies.filter(crossesFiles)
    this.incomplete = Boolean(incomplete)
  }

  get graph(): Graph {
    return this.dependencyGraph.graph
  }

  /** Whether `dependant` is sure to exist, and to be held back by the dependency. */
  surelyHolds({ except }: CrossFileDependency, dependant: Test): boolean {
    return !sketched(dependant).doubt && (!except || this.judge(except.pattern, dependant) === 'yes')
  }

  /** This file's targets of a dependency that another file declares. */
  matchesOf(dependency: CrossFileDependency): Matches {
    let matches = this.matches.get(targetKeyOf(dependency))
    if (!matches) {
      // The result is cached for equal dependencies of other files, so this one's dependants are not excluded from it.
      const tests = matchesOf({ ...withoutSite(dependency), dependants: [] }, this.indexedFile, this.judge)
      const isSure = (test: Test): boolean => !sketched(test).doubt && this.judge(dependency.pattern, test) === 'yes'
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
  pattern,
  fileMatcher,
  except,
}: CrossFileDependency): Omit<CrossFileDependency, 'dependants'> {
  return { indexedFile, type, target, pattern, fileMatcher, except, label: '', site: undefined }
}

/** Equal for dependencies that wait for the same targets in the same way. */
export function waitKeyOf(dependency: CrossFileDependency): string {
  return dependency.type + targetKeyOf(dependency)
}
