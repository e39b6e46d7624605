import { type AfterType, type FileName, keyOf } from '@aftertaste/core/model'
import type { Pattern } from '@aftertaste/core/pattern'
import {
  type CrossFileDependency,
  type Dependency,
  FileIndex,
  type FileMatcher,
  lockRulesOf,
  pullsIn,
  subjectsOf,
} from '@aftertaste/core/plan'
import { remember } from '@aftertaste/core/util'
import type { SuiteFile } from '../host.ts'
import { parsedPattern } from '../settings/patterns.ts'
import type { Settings } from '../settings/types.ts'
import { CrossFileCleanUps } from './clean-ups.ts'
import type { Hints } from './hints/hints.ts'
import { type FileObserver, TestFileState } from './test-file.ts'

export interface FileEdge {
  readonly dependant: TestFileState
  readonly prerequisite: TestFileState
  readonly type: AfterType
}

/**
 * The paths of files whose sketch missed a dependency in an earlier run of this process, so that watch mode does not
 * miss it again.
 */
const withMissedDependencies = new Set<string>()

/** The files of a run: at first those that the host selected, and every test file once `complete` is called. */
export class Suite {
  readonly settings: Settings
  readonly patterns: readonly Pattern[]
  /** Whether a flag hides part of the suite even from `listAll`. */
  readonly isNarrowed: boolean
  /** Empty until `findCleanUps` is called. */
  cleanUps: CrossFileCleanUps = new CrossFileCleanUps([], () => [], false)
  /** The files whose text speaks of a clean-up for other files, and whose sketch may not show it. */
  unreadCleanUps: readonly TestFileState[] = []
  private readonly hints: Hints
  private readonly listAll: () => Promise<readonly SuiteFile[]>
  private readonly byKey = new Map<string, TestFileState>()
  private readonly covered = new Map<string, TestFileState[]>()
  private readonly mayDependCache = new Map<TestFileState, boolean>()
  private readonly scanned = new Set<TestFileState>()
  private readonly ruleMatchers: readonly FileMatcher[]
  private readonly cleanUpMatchers: readonly FileMatcher[]
  private readonly relay: FileObserver = {
    changed: (testFile) => this.observer?.changed(testFile),
    settled: (test) => this.observer?.settled(test),
  }
  private observer: FileObserver | undefined
  private index: FileIndex<TestFileState> | undefined
  private listing: Promise<readonly SuiteFile[]> | undefined
  private completion: Promise<void> | undefined

  constructor(settings: Settings, hints: Hints, listAll: () => Promise<readonly SuiteFile[]>, isNarrowed = false) {
    this.isNarrowed = isNarrowed
    this.settings = settings
    this.hints = hints
    this.listAll = listAll
    this.patterns = settings.patterns.map(parsedPattern)
    this.ruleMatchers = settings.rules.filter((rule) => rule.after).map((rule) => subjectsOf(rule).fileMatcher)
    this.cleanUpMatchers = settings.rules
      .filter(({ type }) => type === 'CleanUp')
      .map((rule) => subjectsOf(rule).fileMatcher)
  }

  get testFiles(): TestFileState[] {
    return [...this.byKey.values()]
  }

  get files(): SuiteFile[] {
    return this.testFiles.map(({ file }) => file)
  }

  /** Whether selecting a test pulls in its prerequisites. */
  get deps(): boolean {
    return this.settings.deps
  }

  /** The dependencies on other files that loading has shown. */
  get loadedDependencies(): CrossFileDependency[] {
    return this.testFiles.flatMap((testFile) => (testFile.isLoaded ? this.dependenciesOf(testFile) : []))
  }

  get size(): number {
    return this.byKey.size
  }

  /** Makes `observer` the only one that is told of changes to the files. */
  observe(observer: FileObserver): void {
    this.observer = observer
  }

  find(name: FileName): TestFileState | undefined {
    return this.byKey.get(keyOf(name))
  }

  add(file: SuiteFile): TestFileState {
    const criteria = { patterns: this.patterns, filter: file.filter }
    const testFile =
      this.find(file) ??
      new TestFileState(file, criteria, this.settings.rules, () => this.hints.sketch(file), this.relay)
    this.byKey.set(keyOf(file), testFile)
    return testFile
  }

  /** Moves `files` to the end of `testFiles`, in the given order. */
  reorder(files: readonly FileName[]): void {
    for (const key of new Set(files.map(keyOf))) {
      const testFile = this.byKey.get(key)
      if (testFile && this.byKey.delete(key)) this.byKey.set(key, testFile)
    }
  }

  /** Adds the test files that the host did not select, once. */
  complete(): Promise<void> {
    this.completion ??= this.listed().then((files) => {
      for (const file of files) this.add(file)
      this.covered.clear()
      this.index = undefined
    })
    return this.completion
  }

  /** Finds the clean-ups whose targets are in other files, in the whole suite. `isThorough` is as for `scan`. */
  async findCleanUps(isThorough: boolean): Promise<void> {
    const files = (await this.listed()).filter((file) => this.isRuledCleanUp(file) || this.hints.mayCleanUpOthers(file))
    if (files.length === 0) return
    await this.complete()
    const candidates = files.map((file) => this.add(file))
    await this.scan(candidates, isThorough)
    const declarers = candidates.filter((testFile) => this.mayDepend(testFile))
    this.cleanUps = new CrossFileCleanUps(declarers, (fileMatcher) => this.coveredBy(fileMatcher), this.deps)
    this.unreadCleanUps = declarers.filter(
      ({ file, knownTests }) =>
        this.hints.mayCleanUpOthers(file) && (knownTests.incomplete || knownTests.cleanUps.length === 0),
    )
  }

  /** Whether the file has a clean-up, or may. A file that shows no sign of one is not parsed. */
  mayCleanUp(testFile: TestFileState): boolean {
    if (testFile.isLoaded) return testFile.hasReported && testFile.knownTests.cleanUps.length > 0
    return this.isRuledCleanUp(testFile.file) || this.hints.mayUse(testFile.file, 'cleanUp')
  }

  /** Whether the file may have a clean-up, or a set-up that another file cleans up after. */
  involvesCleanUp(testFile: TestFileState): boolean {
    return this.cleanUps.covers(testFile) || this.mayCleanUp(testFile)
  }

  /** Whether a rule's lock, or running alone, may decide when the file starts. */
  mayExclude({ file }: TestFileState): boolean {
    return lockRulesOf(file, this.settings.rules).length > 0 || this.hints.mayUse(file, 'runAlone')
  }

  /** Finds the hints for `testFiles`, and for the files that their dependencies cover, transitively. */
  async scan(testFiles: readonly TestFileState[], isThorough: boolean): Promise<void> {
    const fresh = testFiles.filter((testFile) => !this.scanned.has(testFile))
    if (fresh.length === 0) return
    for (const testFile of fresh) {
      this.scanned.add(testFile)
      if (!testFile.isLoaded) this.mayDependCache.delete(testFile)
    }
    await this.hints.scan(
      fresh.map(({ file }) => file),
      isThorough,
    )
    if (fresh.some((testFile) => this.mayWait(testFile))) await this.complete()
    const fileMatchers = new Map(
      fresh
        .flatMap((testFile) => this.dependenciesOf(testFile))
        .map(({ fileMatcher }) => [fileMatcher.key, fileMatcher]),
    )
    await this.scan(
      [...new Set([...fileMatchers.values()].flatMap((fileMatcher) => this.coveredBy(fileMatcher)))],
      isThorough,
    )
  }

  /** Whether selecting the dependency's dependants pulls in its targets. */
  pulls(dependency: Dependency): boolean {
    return pullsIn(dependency, this.deps)
  }

  /** After a thorough scan: whether the file must be loaded before its dependencies are known for certain. */
  mayHideDependencies(testFile: TestFileState): boolean {
    if (testFile.isLoaded || testFile.failure) return false
    const isSure = (dependency: CrossFileDependency): boolean =>
      dependency.dependants.some((test) => testFile.knownTests.surelyHolds(dependency, test))
    return (
      this.hints.mayHideDependencies(testFile.file) ||
      this.isIncomplete(testFile) ||
      !this.dependenciesOf(testFile).every(isSure)
    )
  }

  /** The file's dependencies on other files. A file that cannot have any is not parsed. */
  dependenciesOf(testFile: TestFileState): readonly CrossFileDependency[] {
    return this.mayDepend(testFile) ? testFile.knownTests.dependencies : []
  }

  /** Whether loading the file may show dependencies that are not known yet. */
  isIncomplete(testFile: TestFileState): boolean {
    if (testFile.isLoaded || testFile.failure) return false
    return (
      withMissedDependencies.has(testFile.file.path) || (this.mayDepend(testFile) && testFile.knownTests.incomplete)
    )
  }

  mayWait(testFile: TestFileState): boolean {
    return this.dependenciesOf(testFile).length > 0 || this.isIncomplete(testFile)
  }

  /** Call when the file has just been loaded. `expected` is the number of dependencies that were known before. */
  noteLoaded(testFile: TestFileState, expected: number): void {
    this.mayDependCache.set(testFile, true)
    if (testFile.knownTests.dependencies.length > expected) withMissedDependencies.add(testFile.file.path)
  }

  coveredBy(fileMatcher: FileMatcher): readonly TestFileState[] {
    this.index ??= new FileIndex(this.testFiles, ({ file }) => file)
    const { index } = this
    return remember(this.covered, fileMatcher.key, () => index.coveredBy(fileMatcher))
  }

  /**
   * Which file may wait for which other, whatever tests are selected. The dependants are `testFiles`, and the files
   * that those pull in.
   */
  edgesOf(testFiles: readonly TestFileState[]): FileEdge[] {
    const edges: FileEdge[] = []
    const dependants = new Set(testFiles)
    for (const dependant of dependants) {
      for (const dependency of this.dependenciesOf(dependant)) {
        for (const prerequisite of this.coveredBy(dependency.fileMatcher)) {
          if (prerequisite === dependant || prerequisite.knownTests.matchesOf(dependency).tests.length === 0) continue
          edges.push({ dependant, prerequisite, type: dependency.type })
          if (dependency.type === 'AllSucceed') dependants.add(prerequisite)
        }
      }
    }
    return edges
  }

  /** Every test file, whether or not it has been added. */
  listed(): Promise<readonly SuiteFile[]> {
    this.listing ??= this.listAll()
    return this.listing
  }

  private isRuledCleanUp(file: SuiteFile): boolean {
    return this.cleanUpMatchers.some(({ covers }) => covers(file))
  }

  private mayDepend(testFile: TestFileState): boolean {
    let may = this.mayDependCache.get(testFile)
    may ??=
      this.ruleMatchers.some((fileMatcher) => fileMatcher.covers(testFile.file)) || this.hints.mayDepend(testFile.file)
    this.mayDependCache.set(testFile, may)
    return may
  }
}
