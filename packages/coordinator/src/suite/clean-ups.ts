import { keyOf, nameOfFile, type Test } from '@aftertaste/core/model'
import { type CrossFileDependency, type FileMatcher, globFor, isCleanUp, type Problem } from '@aftertaste/core/plan'
import { append, groupBy } from '@aftertaste/core/util'
import { type CleanUpPull, targetKeyOf } from './known-tests.ts'
import type { TestFileState } from './test-file.ts'

/** The clean-ups that have the same targets. */
interface CleanUpGroup {
  readonly dependency: CrossFileDependency
  readonly testFiles: ReadonlySet<TestFileState>
  readonly pull: CleanUpPull
}

/**
 * The clean-ups of the whole suite whose targets are in other files. A target's file says nothing of them, so they are
 * read from the source and the rules before any file is loaded.
 */
export class CrossFileCleanUps {
  /** The files that declare them. */
  readonly testFiles: readonly TestFileState[]
  private readonly groups = new Map<string, CleanUpGroup>()
  private readonly covering = new Map<TestFileState, CleanUpGroup[]>()
  private readonly coveredBy: (fileMatcher: FileMatcher) => readonly TestFileState[]
  private readonly deps: boolean
  private isBailed = false

  /** `candidates` are the files that may declare one. `deps` is false with `--no-deps`. */
  constructor(
    candidates: readonly TestFileState[],
    coveredBy: (fileMatcher: FileMatcher) => readonly TestFileState[],
    deps: boolean,
  ) {
    this.coveredBy = coveredBy
    this.deps = deps
    const declared = candidates.flatMap((testFile) =>
      testFile.knownTests.dependencies.filter(isCleanUp).map((dependency) => ({ testFile, dependency })),
    )
    this.testFiles = [...new Set(declared.map(({ testFile }) => testFile))]
    for (const [key, equal] of groupBy(declared, ({ dependency }) => targetKeyOf(dependency))) {
      const { dependency } = equal[0] as (typeof equal)[number]
      const testFiles = new Set(equal.map(({ testFile }) => testFile))
      const group = { dependency, testFiles, pull: pullOf(dependency, testFiles) }
      this.groups.set(key, group)
      for (const testFile of coveredBy(dependency.fileMatcher)) append(this.covering, testFile, group)
    }
  }

  /** Whether the file may hold a set-up. */
  covers(testFile: TestFileState): boolean {
    return this.covering.has(testFile)
  }

  /** The files with a clean-up whose target looks in `testFile`. */
  cleanersOf(testFile: TestFileState): TestFileState[] {
    return (this.covering.get(testFile) ?? []).flatMap(({ testFiles }) => [...testFiles])
  }

  /** What a file pulls in by running its set-ups. `willRun` tells which tests run, if the file is not yet committed. */
  pullsOf(testFile: TestFileState, willRun: (test: Test) => boolean): CleanUpPull[] {
    if (!this.deps && !this.isBailed) return []
    const { isCommitted, settlements } = testFile
    const wasSelected = ({ position }: Test): boolean =>
      settlements.has(position) && !(this.isBailed && settlements.get(position)?.isStarted === false)
    return (this.covering.get(testFile) ?? [])
      .filter(({ dependency }) =>
        testFile.knownTests.matchesOf(dependency).tests.some(isCommitted ? wasSelected : willRun),
      )
      .map(({ pull }) => pull)
  }

  /** For `--bail`. No file is wanted any more, so the clean-ups that matched are pulled in even under `--no-deps`. */
  bail(): void {
    this.isBailed = true
  }

  /** For each clean-up that this run never loaded, and whose target seems to be misspelt. Loading it would be an error. */
  get warnings(): string[] {
    return [...this.groups.values()].flatMap(({ dependency, testFiles }) => {
      const covered = this.coveredBy(dependency.fileMatcher)
      const isIdle = covered.every(
        ({ isLoaded, knownTests }) => isLoaded && knownTests.matchesOf(dependency).tests.length === 0,
      )
      if (!isIdle || [...testFiles].some(({ loads }) => loads > 0)) return []
      const what = covered.length > 0 ? 'test' : 'test file'
      return `The target of ${dependency.label} in ${nameOfFile(dependency.indexedFile)} matches no ${what}, so nothing pulls in that clean-up.`
    })
  }

  /** A problem for each clean-up of a loaded file that its source did not show. */
  problemsOf(testFile: TestFileState): Problem[] {
    return testFile.knownTests.dependencies
      .filter((each) => isCleanUp(each) && !each.except && !this.groups.get(targetKeyOf(each))?.testFiles.has(testFile))
      .map(({ label, site }) => ({
        message:
          `${label} was found only when this file was loaded, so a run that selects its set-up would not find it.\n` +
          'Write it in this test file, with its type and its target as literals, or give it as a rule.',
        site,
        files: [testFile.file],
      }))
  }
}

function pullOf(dependency: CrossFileDependency, testFiles: ReadonlySet<TestFileState>): CleanUpPull {
  const cleanUpKey = targetKeyOf(dependency)
  const names = Array.from(testFiles, ({ file }) => file)
  const keys = new Set(names.map(keyOf))
  // A rule may turn out to apply to tests that no source shows.
  const { globs, covers } = dependency.except?.fileMatcher ?? {
    globs: names.map(({ file }) => globFor(file)),
    covers: ((name) => keys.has(keyOf(name))) satisfies FileMatcher['covers'],
  }
  const { indexedFile, target, pattern, label } = dependency
  const fileMatcher = { key: `clean-ups of ${cleanUpKey}`, globs, covers }
  return {
    indexedFile,
    type: 'AllSucceed',
    target,
    pattern,
    fileMatcher,
    dependants: [],
    label,
    site: undefined,
    cleanUpKey,
  }
}
