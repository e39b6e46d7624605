import type { ExperimentPlan, ExperimentResult, HostedSuite, PlannedFile } from '@aftertaste/coordinator/experiment'
import { idOf, keyOf, positionsOf, type TestId } from '@aftertaste/core/model'
import { groupBy, MAX_DELAY, remember } from '@aftertaste/core/util'
import { type Lab, SearchStopped } from '@aftertaste/search'
import { HostSession } from './host-session.ts'
import type { SearchCall } from './protocol.ts'
import { runReset } from './reset.ts'

/** A result whose tests can be compared with those of any other. */
export interface LabResult extends ExperimentResult {
  readonly passed: ReadonlySet<TestId>
  /** Blocked tests count too. */
  readonly failed: ReadonlySet<TestId>
  readonly duration: number
}

/** Jest keeps every result until its run ends, so a process is replaced after this many experiments. */
const MOST_USES = 50
/** In milliseconds: how long an experiment may go without the end of a test, until the suite's time is known, and at least. */
const FIRST_PATIENCE = 30 * 60_000
const LEAST_PATIENCE = 120_000

/** Runs experiments on the project's own host, in as few processes as a fresh state allows. */
export class HostLab implements Lab {
  runs = 0
  /** The tests whose names have differed between runs. */
  readonly unsteady = new Set<TestId>()
  /** The keys of the files that have failed to load in a serial experiment. */
  readonly unloaded = new Set<string>()
  readonly reset: string | undefined
  /** Is called after each run. */
  onRun = (): void => {}
  private readonly call: SearchCall
  private readonly isStrict: boolean
  private readonly known = new Map<string, TestId>()
  private stopper = new AbortController()
  private session: HostSession | undefined
  private hosted: HostedSuite | undefined
  private isReset = false
  private patience = FIRST_PATIENCE

  /** If `isStrict`, no test counts as passed in a file that failed outside its tests, or caused an unhandled error. */
  constructor(call: SearchCall, { reset, isStrict }: { reset: string | undefined; isStrict: boolean }) {
    this.call = call
    this.reset = reset
    this.isStrict = isStrict
  }

  get root(): string {
    return this.hosted?.root ?? process.cwd()
  }

  /** Gets the host ready for the next experiment. The reset comes before the global set-up, as it would by hand. */
  async open(): Promise<HostedSuite> {
    const { reset, stopper } = this
    if (reset !== undefined && !this.isReset) await runReset(reset, stopper.signal)
    this.isReset = true
    if (this.session && this.hosted) return this.hosted
    this.session = new HostSession(this.call, stopper.signal)
    const hosted = await this.session.start(this.patience)
    // A later process may put the files in another order.
    this.hosted ??= hosted
    return this.hosted
  }

  /** Tells how long the whole suite takes. An experiment that hangs for much longer is ended, and its other tests fail. */
  expect(duration: number): void {
    this.patience = Math.min(Math.max(LEAST_PATIENCE, 3 * duration), MAX_DELAY)
  }

  async perform(plan: ExperimentPlan): Promise<LabResult> {
    const { isReusable } = await this.open()
    const session = this.session as HostSession
    const start = performance.now()
    this.isReset = false
    const answer = await session.perform(plan, this.patience)
    const duration = performance.now() - start
    const isLost = 'cause' in answer
    if (isLost || !isReusable || session.uses >= MOST_USES) await this.close()
    this.runs++
    this.onRun()
    if (!isLost) return { ...this.read(answer), duration }
    const nothing = { files: [], order: [], errors: [], unusedRules: [], declaredOrder: [], declaredLocks: [] }
    const passed = new Set(answer.passed.map((test) => this.find(test)))
    return { ...nothing, strayErrors: [{ file: undefined, text: answer.cause }], passed, failed: new Set(), duration }
  }

  async run(tests: readonly TestId[]): Promise<ReadonlySet<TestId>> {
    const { files, passed } = await this.perform({ type: 'serial', files: plannedFiles(tests) })
    for (const file of files)
      if (file.broken && !file.lostWorker && file.tests.length === 0) this.unloaded.add(keyOf(file))
    return passed
  }

  async overlap(waves: Parameters<Lab['overlap']>[0], isStaggered: boolean): Promise<ReadonlySet<TestId>> {
    const planned = waves.map((wave) => plannedFiles(wave.flat()))
    return (await this.perform({ type: 'overlap', waves: planned, isStaggered })).passed
  }

  /** The one object that stands for this test in every result. */
  find(test: TestId): TestId {
    const found = remember(this.known, `${keyOf(test)}\0${test.position}`, () => idOf(test))
    if (found.path.join('\0') !== test.path.join('\0')) this.unsteady.add(found)
    return found
  }

  /** Ends the current experiment. It and all later ones reject with `SearchStopped`. */
  stop(): void {
    this.stopper.abort(new SearchStopped())
  }

  /** Allows experiments again after `stop`. */
  async resume(): Promise<void> {
    if (!this.stopper.signal.aborted) return
    this.stopper = new AbortController()
    await this.close()
  }

  async close(): Promise<void> {
    const { session } = this
    this.session = undefined
    this.isReset = false
    await session?.close()
  }

  private read(result: ExperimentResult): Omit<LabResult, 'duration'> {
    const [passed, failed] = [new Set<TestId>(), new Set<TestId>()]
    const order = result.order.map((test) => this.find(test))
    const selected = new Set(order)
    for (const { file, tests, broken: hasError } of result.files) {
      const broken = hasError || (this.isStrict && result.strayErrors.some((error) => error.file === file))
      for (const { outcome, note, ...id } of tests) {
        const test = this.find(id)
        const isSpoilt = broken && selected.has(test) && (this.isStrict || outcome !== 'passed')
        if (outcome === 'failed' || note?.blockedBy || isSpoilt) failed.add(test)
        else if (outcome === 'passed') passed.add(test)
      }
    }
    return { ...result, order, passed, failed }
  }
}

function plannedFiles(tests: readonly TestId[]): PlannedFile[] {
  return Array.from(groupBy(tests, keyOf).values(), (own) => {
    const { file, project } = own[0] as TestId
    return { file, project, tests: positionsOf(own) }
  })
}
