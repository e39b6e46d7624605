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
  cleanUpsByTest,
  crossesFiles,
  type Dependency,
  type DependencyGraph,
  dependencyGraph,
  EXACTLY,
  type Graph,
  isCleanUp,
  matchesOf,
  type TestMatcher,
} from '@aftertaste/core/plan'
import { remember } from '@aftertaste/core/util'

/** The tests of one file that a dependency waits for. */
export interface Matches {
  readonly tests: readonly Test[]
  /** Those of `tests` that surely exist and surely match. */
  readonly sure: readonly Test[]
}

const keys = new WeakMap<CrossFileDependency, string>()

/** A key that is equal for dependencies with the same targets, leaving aside the file that declares each. */
export function targetKeyOf(dependency: CrossFileDependency): string {
  const { fileMatcher, pattern, except, type } = dependency
  let key = keys.get(dependency)
  // Only under `AllFinish` are all clean-ups targets.
  key ??= JSON.stringify([
    fileMatcher.key,
    pattern.text,
    except?.fileMatcher.key,
    except?.pattern.text,
    type === 'AllFinish',
  ])
  keys.set(dependency, key)
  return key
}

/** Leads the other way: from a set-up to the clean-ups with the target key `cleanUpKey`, in the files that it covers. */
export type CleanUpPull = CrossFileDependency & { readonly cleanUpKey: string }

const twins = new WeakMap<CrossFileDependency, CrossFileDependency>()
const originals = new WeakMap<CrossFileDependency, CrossFileDependency>()

/** A copy of a dependency, for when its own dependants do not run. The copy keeps the order, but pulls nothing in. */
export function orderOnly(dependency: CrossFileDependency): CrossFileDependency {
  const twin = twins.get(dependency) ?? {
    ...withoutSite(dependency),
    type: 'AllFinish',
    label: dependency.label,
    dependants: [],
  }
  twins.set(dependency, twin)
  originals.set(twin, dependency)
  keys.set(twin, targetKeyOf(dependency))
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
  /** The dependencies of type `CleanUp`, wherever their targets are. */
  readonly cleanUps: readonly Dependency[]
  readonly isExact: boolean
  /** Whether the file may have dependencies that its sketch does not show. */
  readonly incomplete: boolean
  /** Matches a pattern against a test. For a sketch, the answer can be `maybe`. */
  readonly judge: TestMatcher
  private readonly dependencyGraph: DependencyGraph
  private readonly cleanUpsByTest: ReadonlyMap<Test, readonly Dependency[]> | undefined
  private readonly matches = new Map<string, Matches>()

  constructor({ tree, incomplete }: Sketch, rules: readonly CheckedRule[], isExact: boolean) {
    this.indexedFile = indexFile(tree)
    this.isExact = isExact
    this.judge = isExact ? EXACTLY : (pattern, test) => mayMatchSketch(pattern, test, test)
    this.dependencyGraph = dependencyGraph([this.indexedFile], rules, this.judge)
    this.dependencies = this.dependencyGraph.dependencies.filter(crossesFiles)
    this.cleanUps = this.dependencyGraph.dependencies.filter(isCleanUp)
    this.cleanUpsByTest = this.cleanUps.length > 0 ? cleanUpsByTest(this.cleanUps) : undefined
    this.incomplete = Boolean(incomplete)
  }

  get graph(): Graph {
    return this.dependencyGraph.graph
  }

  /** Whether the file has a `runAlone` block. A sketch does not show those. */
  get runsAlone(): boolean {
    return this.indexedFile.scopes.some(({ node }) => node.alone)
  }

  /** The clean-ups that a test of this file belongs to. */
  cleanUpsWith(test: Test): readonly Dependency[] {
    return this.cleanUpsByTest?.get(test) ?? []
  }

  /** Whether `dependant` is sure to exist, and to be held back by the dependency. */
  surelyHolds({ except }: CrossFileDependency, dependant: Test): boolean {
    return !sketched(dependant).doubt && (!except || this.judge(except.pattern, dependant) === 'yes')
  }

  /** Whether the dependency holds back whichever tests the file turns out to have. */
  holdsEveryTest({ except, dependants }: CrossFileDependency): boolean {
    const isHeld = (test: Test): boolean => !except || this.judge(except.pattern, test) === 'yes'
    return dependants.length === this.indexedFile.tests.length && dependants.every(isHeld)
  }

  /** Whether a pattern of the file's own dependencies, or of the `incoming` ones, may or may not match one of its tests. */
  hasDoubtfulMatch(incoming: readonly Dependency[]): boolean {
    const vague = this.indexedFile.tests.filter(isVague)
    const own = this.dependencyGraph.dependencies
    const patterns = [
      ...own.flatMap(({ except }) => except?.pattern ?? []),
      ...[...own.filter(({ fileMatcher }) => fileMatcher?.covers(this.indexedFile) ?? true), ...incoming].map(
        ({ pattern }) => pattern,
      ),
    ]
    return vague.some((test) => patterns.some((pattern) => this.judge(pattern, test) === 'maybe'))
  }

  /** This file's targets of a dependency that another file declares. */
  matchesOf(dependency: CrossFileDependency | CleanUpPull): Matches {
    return remember(this.matches, targetKeyOf(dependency), () =>
      'cleanUpKey' in dependency ? this.pulledBy(dependency) : this.match(originals.get(dependency) ?? dependency),
    )
  }

  private match(dependency: CrossFileDependency): Matches {
    // The result is cached for equal dependencies of other files, so this one's dependants are not excluded from it.
    const shared = { ...withoutSite(dependency), dependants: [] }
    const tests = matchesOf(shared, this.indexedFile, this.dependencyGraph.cleanUps, this.judge)
    const isSure = (test: Test): boolean => !sketched(test).doubt && this.judge(dependency.pattern, test) === 'yes'
    return { tests, sure: this.isExact ? tests : tests.filter(isSure) }
  }

  private pulledBy({ cleanUpKey }: CleanUpPull): Matches {
    const cleanUps = this.dependencies.filter((each) => isCleanUp(each) && targetKeyOf(each) === cleanUpKey)
    return {
      tests: cleanUps.flatMap(({ dependants }) => dependants),
      sure: cleanUps.flatMap((each) => each.dependants.filter((test) => this.surelyHolds(each, test))),
    }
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
