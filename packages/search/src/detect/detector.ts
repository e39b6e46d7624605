import { type FileName, keyOf } from '@aftertaste/core/model'
import type { Evidence } from '../evidence.ts'
import { conclude } from './conclude.ts'
import { MOST_ORDERS, OrderSearch } from './file-order.ts'
import type { Findings, SerialSuite } from './findings.ts'
import { NeedSearch } from './needs.ts'
import { MOST_PLANS, OverlapSearch, TIMINGS } from './overlaps.ts'
import type { Packing } from './packing.ts'
import { Precedence } from './precedence.ts'
import { TestNeeds } from './test-needs.ts'
import { fileUnits, type Unit } from './units.ts'

export interface DetectOptions {
  /** Whether to stop at order and locks between files. */
  readonly isFilesOnly: boolean
  /** Whether state may pass between any two files, as it does through a database. */
  readonly sharesState: boolean
  /** The most files to overlap at once. */
  readonly workers: number
}

const STAGES = ['files', 'order', 'overlap', 'tests', 'done'] as const

export interface DetectProgress {
  readonly stage: (typeof STAGES)[number]
  /** How many of the stage's files or tests have passed with only what they need. */
  readonly settled: number
  readonly total: number
  /** An estimate. */
  readonly runsLeft: number
}

/**
 * How many runs the proofs that units pass alone may take: for the files if that is all that is asked, for the files if their
 * tests are proved afterwards anyway, and for the tests. A large suite gets one run for every so many tests.
 */
const PROOF_RUNS = { onlyFiles: 100, files: 8, tests: 40, testsToARun: 25 }

/** Finds the rules under which each test passes alone, and the whole suite passes on several workers. */
export class Detector {
  private readonly evidence: Evidence
  private readonly suite: SerialSuite
  private readonly options: DetectOptions
  private readonly files: readonly Unit[]
  private readonly declared = new Precedence()
  /** What is declared, and what has been found. */
  private readonly order = new Precedence()
  private readonly fileSearch: NeedSearch
  private readonly orders: OrderSearch
  private readonly overlaps: OverlapSearch
  private readonly declaredLocks: readonly (readonly Unit[])[]
  private tests: TestNeeds | undefined
  private readonly proofRuns: number
  private stage: DetectProgress['stage'] = 'files'

  constructor(evidence: Evidence, suite: SerialSuite, options: DetectOptions) {
    const files = fileUnits(suite.tests)
    const byKey = new Map(files.map((file) => [keyOf(file), file]))
    const find = (names: readonly FileName[]): Unit[] => names.flatMap((name) => byKey.get(keyOf(name)) ?? [])
    for (const [before, after] of suite.declaredOrder.map(find)) {
      if (before && after && before.rank < after.rank)
        for (const each of [this.declared, this.order]) each.add(after, [before])
    }
    this.evidence = evidence
    this.suite = suite
    this.options = options
    this.files = files
    this.declaredLocks = suite.declaredLocks.map(find)
    this.proofRuns = Math.ceil(Math.max(PROOF_RUNS.tests, suite.tests.length / PROOF_RUNS.testsToARun))
    const packing = options.isFilesOnly
      ? { runs: PROOF_RUNS.onlyFiles, leastWidth: 1, laneOf: () => '' }
      : { runs: PROOF_RUNS.files, leastWidth: leastWidthOf(suite), laneOf: () => '' }
    this.fileSearch = new NeedSearch(evidence, files, packing, ({ rank }) => files.slice(0, rank))
    const {
      order,
      declaredLocks,
      fileSearch: { needs },
    } = this
    const orders = new OrderSearch(evidence, files, needs, order)
    this.orders = orders
    this.overlaps = new OverlapSearch({ evidence, files, needs, order, orders, declaredLocks, width: options.workers })
  }

  /** If the lab stops the search, this rejects, and `findings` leaves in order what was not settled. */
  async run(): Promise<void> {
    const { evidence, files, fileSearch, order } = this
    await fileSearch.run()
    for (const file of files) order.chain(fileSearch.needs.closure([file]))
    this.stage = 'order'
    await this.orders.run()
    this.stage = 'overlap'
    await this.overlaps.run()
    if (!this.options.isFilesOnly) {
      this.stage = 'tests'
      this.tests = new TestNeeds(evidence, files, fileSearch.needs, this.suite.names, this.testPacking())
      await this.tests.run()
    }
    this.stage = 'done'
  }

  progress(): DetectProgress {
    const { stage, files, tests, proofRuns, options } = this
    const [search, units] = tests ? [tests.search, tests.units] : [this.fileSearch, files]
    const settled = units.filter((unit) => search.isProved(unit)).length
    const suspects = search.suspects?.filter(({ unit }) => !search.isProved(unit)).length ?? 0
    const proofs =
      Math.ceil(((units.length - settled) / units.length) * Math.min(units.length, proofRuns)) + 2 * suspects
    const plans = files.length > 1 ? Math.min(Math.ceil((2 * files.length) / options.workers), MOST_PLANS) : 0
    const later = [
      proofs,
      Math.min(files.length - 1, MOST_ORDERS) - this.orders.passed,
      TIMINGS.length * (plans - this.overlaps.passed),
      tests ? proofs : options.isFilesOnly ? 0 : Math.min(this.suite.tests.length, proofRuns),
    ].slice(STAGES.indexOf(stage))
    return { stage, settled, total: units.length, runsLeft: later.reduce((sum, runs) => sum + Math.max(runs, 1), 0) }
  }

  findings(): Findings {
    const { suite, files, fileSearch, tests, order, declared, declaredLocks, overlaps } = this
    const { isFilesOnly } = this.options
    const areFilesSettled = STAGES.indexOf(this.stage) >= STAGES.indexOf('tests')
    return conclude({
      suite,
      files,
      fileSearch,
      tests,
      order,
      declared,
      declaredLocks,
      overlaps,
      isFilesOnly,
      areFilesSettled,
    })
  }

  /** Without outside state, a file that nothing ties to another can neither help nor harm one. */
  private testPacking(): Packing {
    const { order, options } = this
    const tied = new Set(
      [...order.closure(order.followers), ...this.declaredLocks.flat(), ...this.overlaps.locks.flat()].map(keyOf),
    )
    const laneOf = (name: FileName): string => (options.sharesState || tied.has(keyOf(name)) ? '' : keyOf(name))
    return { runs: this.proofRuns, leastWidth: leastWidthOf(this.suite), laneOf }
  }
}

/** One more question may share a run for every hundred tests. */
function leastWidthOf({ tests }: SerialSuite): number {
  return Math.ceil(tests.length / 100)
}
