import {
  type CheckedRule,
  type DeclaredFile,
  type DeclaredNode,
  type Place,
  type Sketch,
  type Test,
  wholeFile,
} from '@aftertaste/core/model'
import type { CrossFileDependency } from '@aftertaste/core/plan'
import type { ClonedValue, LoadReport } from '@aftertaste/core/protocol'
import type { Settlement } from '@aftertaste/core/schedule'
import type { SuiteFile } from '../host.ts'
import type { FileResult } from '../results.ts'
import { KnownTests } from './known-tests.ts'
import { type Criteria, isUnfiltered, type MatchedTests, matchFile } from './matched-tests.ts'

/** Where a file is in its run. docs/architecture.md has a diagram, under "The phases of a file". */
export type Phase =
  | 'idle'
  /** Given to the host, and no worker has reported it. In a run that is not coordinated, this lasts until it ends. */
  | 'loading'
  /** Loaded, and waiting to be told what to run. */
  | 'held'
  /** Told to run nothing, and not yet back from the host. */
  | 'withdrawn'
  | 'running'
  | 'done'

/** Whether a file runs for its own sake. */
export type Interest =
  | 'wanted'
  /** It runs only the tests that other files pull in. */
  | 'unwanted'
  /** Its source shows no match. If it is loaded anyway and does hold a match, it becomes `wanted`. */
  | 'skipped'
  /** It was wanted until `--bail` stopped the run. */
  | 'stopped'

/** Is told of every change to a file. */
export interface FileObserver {
  changed(testFile: TestFileState): void
  /** One test has its first settlement. Nothing else about its file has changed. */
  settled(test: Test): void
}

const NOTHING: MatchedTests = { tests: [], sure: [] }

/** Counts up, so that the accounts can tell which of two events came first. */
let clock = 0

/**
 * All that the coordinator knows of one file. The `readonly` fields do change, but only through this class's methods,
 * which notify the observer.
 */
export class TestFileState {
  readonly file: SuiteFile
  readonly criteria: Criteria
  readonly interest: Interest = 'unwanted'
  readonly phase: Phase = 'idle'
  /** Whether the file's tests are known from loading it, and not only from its source. */
  readonly isLoaded: boolean = false
  /** Whether a worker has sent the file's tree, which unlike a result shows its declarations. */
  readonly hasReported: boolean = false
  /** How many times the file has been given to the host. */
  readonly loads: number = 0
  /** The target keys of the dependencies that had nothing left to wait for when the file was last started. */
  readonly cleared: ReadonlySet<string> | undefined
  /** Set if the file has failed as a whole. Its tests that have not settled then never will. */
  readonly failure: Place | undefined
  /** The host's result for the file's last load. */
  readonly result: FileResult | undefined
  readonly hostOrder: readonly Test[] = []
  /** For a file that started early: its dependencies on files that had yet to start. */
  readonly outstanding: readonly CrossFileDependency[] = []
  private readonly ownSettlements = new Map<number, Settlement | undefined>()
  private readonly settledAt = new Map<number, number>()
  private readonly releasedAt = new Map<number, number>()
  private committedAt = 0
  private readonly values = new Map<number, ClonedValue>()
  private readonly rules: readonly CheckedRule[]
  private readonly observer: FileObserver
  private read: () => Sketch
  private known: KnownTests | undefined
  private keptByHost: ReadonlySet<number> | undefined
  private matched: MatchedTests | undefined
  private matchesAll: boolean | undefined

  constructor(
    file: SuiteFile,
    criteria: Criteria,
    rules: readonly CheckedRule[],
    read: () => Sketch,
    observer: FileObserver,
  ) {
    this.file = file
    this.criteria = criteria
    this.rules = rules
    this.read = read
    this.observer = observer
  }

  /** Made on first use, since most files of most suites never need it. */
  get knownTests(): KnownTests {
    this.known ??= new KnownTests(this.read(), this.rules, this.isLoaded)
    return this.known
  }

  /** The file's declared tests. Exact only once the file is loaded. */
  get tree(): DeclaredFile {
    return this.read().tree
  }

  /** By position: the tests that the file was told to run, and how each ended, or `undefined` until it has. */
  get settlements(): ReadonlyMap<number, Settlement | undefined> {
    return this.ownSettlements
  }

  /** Whether the file runs for its own sake, and not only because another pulls it in. */
  get wanted(): boolean {
    return this.interest === 'wanted'
  }

  get stage(): number {
    return this.file.stage ?? 0
  }

  /** Whether it is too late to change which of the file's tests run. */
  get isCommitted(): boolean {
    return this.phase === 'running' || this.phase === 'done'
  }

  /** Whether the file's worker stopped, and the host has no result for the file. */
  get isLost(): boolean {
    return this.phase === 'done' && !this.result && this.failure !== undefined
  }

  /** The tests that every filter keeps, whether or not the file is wanted. */
  get matchedTests(): MatchedTests {
    const { knownTests, criteria, keptByHost } = this
    this.matched ??= matchFile(knownTests, criteria, keptByHost)
    return this.matched
  }

  /** The tests that the file runs for their own sake, before any is pulled in. */
  get wantedTests(): MatchedTests {
    return this.wanted ? this.matchedTests : NOTHING
  }

  /** Whether loading has shown a test that every filter keeps. */
  get holdsMatch(): boolean {
    return this.isLoaded && this.matchedTests.tests.length > 0
  }

  /** Whether the file runs all its tests anyway, so that other files cannot pull in any more. */
  get isWhole(): boolean {
    if (!this.wanted) return false
    if (!this.isLoaded) return isUnfiltered(this.criteria)
    const runnable = (tests: readonly Test[]): number => tests.filter(({ node }) => !node.skip).length
    this.matchesAll ??= runnable(this.matchedTests.tests) === runnable(this.knownTests.indexedFile.tests)
    return this.matchesAll
  }

  /** What the step at `position` returned. */
  valueAt(position: number): ClonedValue | undefined {
    return this.values.get(position)
  }

  keepValue(position: number, value: ClonedValue): void {
    this.values.set(position, value)
  }

  setInterest(interest: Interest): void {
    this.change({ interest })
  }

  /** Adds a filter that applies to this file alone. Call it before the run starts. */
  limitTo(criteria: Pick<Criteria, 'failed' | 'cleanUpsElsewhere'>): void {
    this.matched = undefined
    this.matchesAll = undefined
    this.change({ criteria: { ...this.criteria, ...criteria } })
  }

  /** The deferred clean-up at `position` has been let start. */
  release(position: number): void {
    this.releasedAt.set(position, ++clock)
  }

  /** Whether the test at `position` was free to start before a test of another file had settled. */
  overtook(position: number, other: TestFileState, otherPosition: number): boolean {
    return Math.max(this.committedAt, this.releasedAt.get(position) ?? 0) < (other.settledAt.get(otherPosition) ?? 0)
  }

  /** The host is given the file. */
  start(cleared: ReadonlySet<string> | undefined): void {
    this.change({ phase: 'loading', loads: this.loads + 1, cleared: cleared ?? this.cleared })
  }

  /** A worker has loaded the file, and waits for its orders. */
  hold({ tree, keptByHost, hostOrder }: LoadReport): void {
    this.learn(() => tree, keptByHost)
    const { tests } = this.knownTests.indexedFile
    const interest = this.interest === 'skipped' && this.holdsMatch ? 'wanted' : this.interest
    this.change({
      phase: 'held',
      hasReported: true,
      interest,
      hostOrder: hostOrder.flatMap((position) => tests[position - 1] ?? []),
    })
  }

  /** The worker that held or ran the file is gone, and the host may give the file to another. */
  loseWorker(): void {
    if (this.phase === 'running') this.ownSettlements.clear()
    this.change({ phase: 'loading' })
  }

  withdraw(): void {
    this.change({ phase: 'withdrawn' })
  }

  /** The file is told to run the tests at `positions`. A file that is refused is told to run none. */
  commit(positions: readonly number[], outstanding: readonly CrossFileDependency[] = []): void {
    this.ownSettlements.clear()
    for (const position of positions) this.ownSettlements.set(position, undefined)
    this.committedAt = ++clock
    this.change({ phase: 'running', outstanding })
  }

  /** A test can be settled again, as when an `afterAll` fails it later. */
  settle(position: number, settlement: Settlement): void {
    const test = this.ownSettlements.get(position) ? undefined : this.knownTests.indexedFile.tests[position - 1]
    this.ownSettlements.set(position, settlement)
    if (test) this.settledAt.set(position, ++clock)
    if (test) this.observer.settled(test)
    else this.observer.changed(this)
  }

  fail(fault: string): void {
    this.change({ failure: this.failure ?? wholeFile(this.file, fault) })
  }

  /** The host is done with the file. A withdrawn file becomes idle, and can start again. */
  finish(result: FileResult | undefined): void {
    this.change({ phase: this.phase === 'withdrawn' ? 'idle' : 'done', result })
  }

  /** For a file that is done, and of which more tests turn out to be needed. */
  reopen(): void {
    this.change({ phase: 'idle' })
  }

  /**
   * For a file that ran without asking the coordinator: takes its tests from its result. A result does not show ordered
   * groups, but those do not matter once the file has run.
   */
  adopt({ tests, broken }: FileResult): void {
    const { file, project } = this.file
    const ran = tests.filter(({ outcome, note }) => outcome !== 'skipped' || note?.reason)
    for (const { path, position, outcome, note } of ran) {
      const cause = outcome === 'failed' ? { file, project, path, position } : note?.blockedBy
      const isStarted = outcome !== 'skipped'
      this.ownSettlements.set(position, { cause, present: isStarted || cause !== undefined, isStarted })
    }
    const treeOf = (): DeclaredFile => ({
      kind: 'file',
      file,
      project,
      children: tests.map(({ path }) => nodeOf(path)),
    })
    this.learn(
      treeOf,
      ran.map(({ position }) => position),
    )
    if (broken) this.fail('which failed outside its tests')
  }

  private learn(treeOf: () => DeclaredFile, keptByHost: readonly number[]): void {
    this.read = () => ({ tree: treeOf() })
    this.keptByHost = new Set(keptByHost)
    this.known = undefined
    this.matched = undefined
    this.matchesAll = undefined
    this.change({ isLoaded: true })
  }

  private change(changes: Partial<TestFileState>): void {
    Object.assign(this, changes)
    this.observer.changed(this)
  }
}

function nodeOf([name = '', ...rest]: readonly string[]): DeclaredNode {
  return rest.length === 0 ? { kind: 'test', name } : { kind: 'group', name, children: [nodeOf(rest)] }
}
