import { boundedFraction, type Status, type Test } from '../model/index.ts'
import type { SuitePlan } from '../plan/index.ts'
import { Tracker, type Withheld, waitingStatus, withheldStatus } from '../schedule/index.ts'
import { AftertasteError, Heap, hasLowerRank } from '../util/index.ts'
import { Validator } from '../validate/index.ts'
import { insideOf, type Plan, type PlannedTest } from './plan.ts'

type Done = Extract<Status, { state: 'done' }>
type ReportProgress = (text: string, fraction?: number) => void

/** The test fails if this throws or rejects. */
export type RunTest<Data = unknown> = (test: PlannedTest<Data>, context: { reportProgress: ReportProgress }) => unknown

export interface LaunchOptions<Data = unknown> {
  /** How many tests may run at once: a whole number, or `Infinity`. Default: 1. */
  readonly concurrency?: number | undefined
  readonly onStatus?: ((event: { readonly test: PlannedTest<Data>; readonly status: Status }) => unknown) | undefined
}

export interface TestResult<Data = unknown> {
  readonly test: PlannedTest<Data>
  readonly status: Done
  /** What a failed test threw. */
  readonly error?: unknown
}

/**
 * Runs each test of a plan once its prerequisites allow, and resolves with the results in the plan's order.
 * If `onStatus` throws or rejects, the tests still run to their end, and then this rejects with its first error.
 */
export async function launch<Data>(
  plan: Plan<Data>,
  runTest: RunTest<Data>,
  options: LaunchOptions<Data> = {},
): Promise<TestResult<Data>[]> {
  if (plan?.ok === false) throw new AftertasteError(plan.errors.map(({ message }) => message).join('\n\n'))
  const suitePlan = insideOf(plan)
  if (!suitePlan) throw new Validator(plan, 'plan').unexpected('the very object that plan() returned')
  new Validator(runTest, 'runTest').callable()
  const input = new Validator(options, 'options').record(['concurrency', 'onStatus'])
  input.at('onStatus').given?.callable()
  const { concurrency = 1, onStatus } = options
  if (concurrency !== Number.POSITIVE_INFINITY && !(Number.isInteger(concurrency) && concurrency >= 1)) {
    throw input.at('concurrency').unexpected('a whole number from 1 up, or Infinity')
  }
  return new Launcher(suitePlan, plan.tests, runTest, onStatus).run(concurrency)
}

interface LaunchedTest<Data> {
  readonly rank: number
  readonly test: Test
  readonly planned: PlannedTest<Data>
  result?: TestResult<Data>
}

class Launcher<Data> {
  private readonly suitePlan: SuitePlan
  private readonly runTest: RunTest<Data>
  private readonly onStatus: LaunchOptions<Data>['onStatus']
  private readonly entries = new Map<Test, LaunchedTest<Data>>()
  private readonly ready = new Heap<LaunchedTest<Data>>(hasLowerRank)
  private readonly tracker: Tracker
  /** The calls of `onStatus` whose promises have not settled. */
  private readonly pendingReports = new Set<Promise<unknown>>()
  /** What the first failing call of `onStatus` threw. */
  private reportFailure: { error: unknown } | undefined

  constructor(
    suitePlan: SuitePlan,
    tests: readonly PlannedTest<Data>[],
    runTest: RunTest<Data>,
    onStatus: LaunchOptions<Data>['onStatus'],
  ) {
    this.suitePlan = suitePlan
    this.runTest = runTest
    this.onStatus = onStatus
    for (const [rank, test] of suitePlan.order.entries()) {
      this.entries.set(test, { rank, test, planned: tests[rank] as PlannedTest<Data> })
    }
    this.tracker = new Tracker(suitePlan.graph, suitePlan.selection.tests, {
      ready: (test) => this.ready.push(this.entryOf(test)),
      withheld: (test) => this.conclude(this.entryOf(test), withheldStatus(this.tracker.withheld(test) as Withheld)),
    })
  }

  async run(concurrency: number): Promise<TestResult<Data>[]> {
    const { graph, selection } = this.suitePlan
    for (const entry of this.onStatus ? this.entries.values() : []) {
      this.report(entry, waitingStatus(graph, selection.tests, entry.test))
    }
    this.tracker.begin()
    await this.drain(concurrency)
    await Promise.all(this.pendingReports)
    if (this.reportFailure) throw this.reportFailure.error
    return [...this.entries.values()].map(({ result }) => result as TestResult<Data>)
  }

  /** The plan has no cycle, so once nothing runs and nothing is ready, every test is done. */
  private drain(concurrency: number): Promise<void> {
    return new Promise((resolve, reject) => {
      let running = 0
      const fill = (): void => {
        for (let entry = this.ready.pop(); entry; entry = running < concurrency ? this.ready.pop() : undefined) {
          running++
          this.execute(entry).then(() => {
            running--
            fill()
          }, reject)
        }
        if (running === 0) resolve()
      }
      fill()
    })
  }

  private async execute(entry: LaunchedTest<Data>): Promise<void> {
    const { runTest } = this
    this.tracker.start(entry.test)
    this.report(entry, { state: 'running' })
    let failure: { error: unknown } | undefined
    try {
      await runTest(entry.planned, { reportProgress: (text, fraction) => this.progress(entry, text, fraction) })
    } catch (error) {
      failure = { error }
    }
    const outcome = failure ? 'failed' : 'passed'
    this.conclude(entry, { state: 'done', outcome }, failure)
    this.tracker.end(entry.test, outcome)
  }

  private progress(entry: LaunchedTest<Data>, text: string, given: number | undefined): void {
    new Validator(text, 'the text of reportProgress()').string()
    if (given !== undefined && typeof given !== 'number') {
      throw new Validator(given, 'the fraction of reportProgress()').unexpected('a number from 0 to 1')
    }
    const fraction = boundedFraction(given)
    if (!entry.result) this.report(entry, { state: 'running', progress: { text, fraction } })
  }

  private conclude(entry: LaunchedTest<Data>, status: Done, failure?: { error: unknown }): void {
    entry.result = { test: entry.planned, status, ...failure }
    this.report(entry, status)
  }

  private report({ planned }: LaunchedTest<Data>, status: Status): void {
    const { onStatus } = this
    const note = (error: unknown): void => {
      this.reportFailure ??= { error }
    }
    try {
      const answer = onStatus?.({ test: planned, status })
      if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== 'function') return
      const pending: Promise<unknown> = Promise.resolve(answer)
        .catch(note)
        .then(() => this.pendingReports.delete(pending))
      this.pendingReports.add(pending)
    } catch (error) {
      note(error)
    }
  }

  private entryOf(test: Test): LaunchedTest<Data> {
    return this.entries.get(test) as LaunchedTest<Data>
  }
}
