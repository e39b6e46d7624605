import {
  type CheckedRule,
  type DeclaredFile,
  type DeclaredNode,
  type Place,
  type Sketch,
  type Test,
  wholeFile,
} from '@aftertaste/core/model'
import type { ClonedValue, LoadReport } from '@aftertaste/core/protocol'
import type { Settlement } from '@aftertaste/core/schedule'
import type { SuiteFile } from '../host.ts'
import type { FileResult } from '../results.ts'
import { KnownTests } from './known-tests.ts'
import { type Criteria, type MatchedTests, matchLoaded, matchSketched } from './matched-tests.ts'

export type Phase =
  | 'idle'
  /** With the host, and not heard from. In a run that is not coordinated, it stays so until it ends. */
  | 'loading'
  /** Loaded, and waiting for a verdict. */
  | 'held'
  /** Told to run nothing, and not yet back from the host. */
  | 'withdrawn'
  | 'running'
  | 'done'

const NOTHING: MatchedTests = { tests: [], sure: [] }

/** All that the coordinator knows of one file. */
export class TestFileState {
  readonly file: SuiteFile
  /** Whether the run was asked for it. Others run only what is pulled in. */
  wanted = false
  /** It was left out on the reader's word. Should it be loaded anyway, and hold a match, it is wanted after all. */
  isSkipped = false
  criteria: Criteria
  phase: Phase = 'idle'
  loads = 0
  /** The keys of the links that had nothing left to wait for when it was last started. */
  cleared: ReadonlySet<string> = new Set()
  /** Set if none of its tests that have not settled ever will. */
  failure: Place | undefined
  /** By position: the tests that it was told to run, and how each ended. */
  readonly settlements = new Map<number, Settlement | undefined>()
  /** By position: what its steps returned. */
  readonly values = new Map<number, ClonedValue>()
  /** What the host made of its last load. */
  result: FileResult | undefined
  hostOrder: readonly Test[] = []
  private readonly rules: readonly CheckedRule[]
  private read: () => Sketch
  private isExact = false
  private known: KnownTests | undefined
  private keptByHost: ReadonlySet<number> | undefined
  private matched: MatchedTests | undefined

  constructor(file: SuiteFile, criteria: Criteria, rules: readonly CheckedRule[], read: () => Sketch) {
    this.file = file
    this.criteria = criteria
    this.rules = rules
    this.read = read
  }

  /** Made on first use, since most files of most suites never need one. */
  get knownTests(): KnownTests {
    this.known ??= new KnownTests(this.read(), this.rules, this.isExact)
    return this.known
  }

  /** Once it is loaded. */
  get tree(): DeclaredFile {
    return this.read().tree
  }

  get isLoaded(): boolean {
    return this.isExact
  }

  /** Whether its selection is fixed. */
  get isCommitted(): boolean {
    return this.phase === 'running' || this.phase === 'done'
  }

  /** Whether its worker stopped, and the host has no result for it. */
  get isLost(): boolean {
    return this.phase === 'done' && !this.result && this.failure !== undefined
  }

  /** What the run's own criteria choose, before anything is pulled in, were the file wanted. */
  get matchedTests(): MatchedTests {
    const { knownTests, criteria, keptByHost } = this
    this.matched ??= keptByHost
      ? matchLoaded(
          knownTests,
          criteria,
          new Set(knownTests.indexedFile.tests.filter((test) => keptByHost.has(test.position))),
        )
      : matchSketched(knownTests, criteria)
    return this.matched
  }

  /** Whether loading has shown a test that the run's own criteria choose. */
  get holdsMatch(): boolean {
    return this.isLoaded && this.matchedTests.tests.length > 0
  }

  get wantedTests(): MatchedTests {
    return this.wanted ? this.matchedTests : NOTHING
  }

  load({ tree, keptByHost, hostOrder }: LoadReport): void {
    this.learn(() => ({ tree }), keptByHost)
    this.wanted ||= this.isSkipped && this.holdsMatch
    this.hostOrder = hostOrder.map((position) => this.knownTests.indexedFile.tests[position - 1] as Test)
  }

  /** For a file that ran without asking. Its groups are lost, but nothing that is over needs them. */
  adopt({ tests, broken }: FileResult): void {
    const { file, project } = this.file
    const ran = tests.filter(({ outcome, note }) => outcome !== 'skipped' || note?.reason)
    this.learn(
      () => ({ tree: { kind: 'file', file, project, children: tests.map(({ path }) => nodeOf(path)) } }),
      ran.map(({ position }) => position),
    )
    for (const { path, position, outcome, note } of ran) {
      const cause = outcome === 'failed' ? { file, project, path, position } : note?.blockedBy
      this.settlements.set(position, { cause, present: outcome !== 'skipped' || cause !== undefined })
    }
    if (broken) this.fail('which failed outside its tests')
  }

  fail(fault: string): void {
    this.failure ??= wholeFile(this.file, fault)
  }

  private learn(read: () => Sketch, keptByHost: readonly number[]): void {
    this.read = read
    this.isExact = true
    this.keptByHost = new Set(keptByHost)
    this.known = undefined
    this.matched = undefined
  }
}

function nodeOf([name = '', ...rest]: readonly string[]): DeclaredNode {
  return rest.length === 0 ? { kind: 'test', name } : { kind: 'group', name, children: [nodeOf(rest)] }
}
