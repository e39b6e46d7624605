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
  const inside = insideOf(plan)
  if (!inside) throw new Validator(plan, 'plan').unexpected('the very object that plan() returned')
  new Validator(runTest, 'runTest').callable()
  const input = new Validator(options, 'options').record(['concurrency', 'onStatus'])
  input.at('onStatus').given?.callable()
  const { concurrency = 1, onStatus } = options
  if (concurrency !== Number.POSITIVE_INFINITY && !(Number.isInteger(concurrency) && concurrency >= 1)) {
    throw input.at('concurrency').unexpected('a whole number from 1 up, or Infinity')
  }
  return new Launcher(inside, plan.tests, runTest, onStatus).run(concurrency)
}

interface LaunchedTest<Data> {
  readonly rank: number
  readonly test: Test
  readonly planned: PlannedTest<Data>
  result?: TestResult<Data>
}

class Launcher<Data> {
  private readonly inside: SuitePlan
  private readonly runTest: RunTest<Data>
  private readonly onStatus: LaunchOptions<Data>['onStatus']
  private readonly jobs = new Map<Test, LaunchedTest<Data>>()
  private readonly ready = new Heap<LaunchedTest<Data>>(hasLowerRank)
  private readonly tracker: Tracker
  /** The calls of `onStatus` that have not ended, and what the first to fail threw. */
  private readonly telling = new Set<Promise<unknown>>()
  private fault: { error: unknown } | undefined

  constructor(
    inside: SuitePlan,
    tests: readonly PlannedTest<Data>[],
    runTest: RunTest<Data>,
    onStatus: LaunchOptions<Data>['onStatus'],
  ) {
    this.inside = inside
    this.runTest = runTest
    this.onStatus = onStatus
    for (const [rank, test] of inside.order.entries()) {
      this.jobs.set(test, { rank, test, planned: tests[rank] as PlannedTest<Data> })
    }
    this.tracker = new Tracker(inside.graph, inside.selection.tests, {
      ready: (test) => this.ready.push(this.jobOf(test)),
      withheld: (test) =>
        this.conclude(this.jobOf(test), withheldStatus(this.tracker.withheld(test) as Withheld) as Done),
    })
  }

  async run(concurrency: number): Promise<TestResult<Data>[]> {
    const { graph, selection } = this.inside
    for (const job of this.onStatus ? this.jobs.values() : []) {
      this.tell(job, waitingStatus(graph, selection.tests, job.test))
    }
    this.tracker.begin()
    await this.drain(concurrency)
    await Promise.all(this.telling)
    if (this.fault) throw this.fault.error
    return [...this.jobs.values()].map(({ result }) => result as TestResult<Data>)
  }

  /** The plan has no cycle, so once nothing runs and nothing is ready, every test is done. */
  private drain(concurrency: number): Promise<void> {
    return new Promise((resolve, reject) => {
      let running = 0
      const fill = (): void => {
        for (let job = this.ready.pop(); job; job = running < concurrency ? this.ready.pop() : undefined) {
          running++
          this.execute(job).then(() => {
            running--
            fill()
          }, reject)
        }
        if (running === 0) resolve()
      }
      fill()
    })
  }

  private async execute(job: LaunchedTest<Data>): Promise<void> {
    const { runTest } = this
    this.tracker.start(job.test)
    this.tell(job, { state: 'running' })
    let failure: { error: unknown } | undefined
    try {
      await runTest(job.planned, { reportProgress: (text, fraction) => this.progress(job, text, fraction) })
    } catch (error) {
      failure = { error }
    }
    const outcome = failure ? 'failed' : 'passed'
    this.conclude(job, { state: 'done', outcome }, failure)
    this.tracker.end(job.test, outcome)
  }

  private progress(job: LaunchedTest<Data>, text: string, given: number | undefined): void {
    new Validator(text, 'the text of reportProgress()').string()
    if (given !== undefined && typeof given !== 'number') {
      throw new Validator(given, 'the fraction of reportProgress()').unexpected('a number from 0 to 1')
    }
    const fraction = boundedFraction(given)
    if (!job.result) this.tell(job, { state: 'running', progress: { text, fraction } })
  }

  private conclude(job: LaunchedTest<Data>, status: Done, failure?: { error: unknown }): void {
    job.result = { test: job.planned, status, ...failure }
    this.tell(job, status)
  }

  private tell({ planned }: LaunchedTest<Data>, status: Status): void {
    const { onStatus } = this
    const note = (error: unknown): void => {
      this.fault ??= { error }
    }
    try {
      const answer = onStatus?.({ test: planned, status })
      if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== 'function') return
      const told: Promise<unknown> = Promise.resolve(answer)
        .catch(note)
        .then(() => this.telling.delete(told))
      this.telling.add(told)
    } catch (error) {
      note(error)
    }
  }

  private jobOf(test: Test): LaunchedTest<Data> {
    return this.jobs.get(test) as LaunchedTest<Data>
  }
}
