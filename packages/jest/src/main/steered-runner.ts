import { append } from '@aftertaste/core/util'
import type { Context, JestTest } from '../host-types.ts'
import {
  type Interceptor,
  intercept,
  type JestWatcher,
  openPool,
  type RunnerOptions,
  type RunTests,
  type WorkerPool,
  withWorkers,
} from './private-api/runner.ts'
import type { Turn } from './private-api/turns.ts'

/** A file as the runner's subclass passed it on to jest-runner. It may have made several copies. */
interface Passed {
  readonly test: JestTest
  readonly options: RunnerOptions
}

/**
 * One instance of jest-runner or of a subclass. A subclass may rename, copy, drop or split the files that it is given,
 * and set things up around them. A batch goes through the runner as it would without us. To run files one by one, the
 * subclass is given all of them, and is paused where it passes them on to jest-runner.
 */
export class SteeredRunner {
  readonly turn: Turn
  /** The keys of this runner's files that the project's sequencer has added, and that have yet to run. */
  readonly unplanned = new Set<string>()
  private readonly watcher: JestWatcher
  private readonly keyOf: (test: JestTest) => string
  private readonly contexts: readonly Context[]
  private readonly runBase: RunTests
  private readonly passed = new Map<string, Passed[]>()
  private interceptor: Interceptor | undefined
  private held: { ready: Promise<unknown>; release(): Promise<void> } | undefined
  private pool: WorkerPool | undefined
  /** The size of `pool`, if an experiment has set it. No file then runs in the main process. */
  private workers: number | undefined
  /** Idle pools of one worker each, for files beyond the limit. */
  private readonly spare: WorkerPool[] = []

  constructor(turn: Turn, watcher: JestWatcher, contexts: readonly Context[], keyOf: (test: JestTest) => string) {
    this.turn = turn
    this.watcher = watcher
    this.contexts = contexts
    this.keyOf = keyOf
    this.runBase = intercept(turn.runner, watcher, (tests, options, run) => {
      for (const test of tests) append(this.passed, keyOf(test), { test, options })
      return this.interceptor ? this.interceptor(tests, options, run) : run(tests, options)
    })
  }

  /** Whether the file reached jest-runner, the last time that the subclass was given it. */
  hasPassedOn(test: JestTest): boolean {
    return this.passed.has(this.keyOf(test))
  }

  /** The copies that the subclass made of a file, or the file itself if the subclass has dropped it or not seen it. */
  copiesOf(test: JestTest): JestTest[] {
    return this.passed.get(this.keyOf(test))?.map((each) => each.test) ?? [test]
  }

  isSerial(test: JestTest): boolean {
    return this.workers === undefined && (this.passed.get(this.keyOf(test))?.[0] ?? this.turn).options.serial
  }

  /** Runs `tests`, and any unplanned files, in one call of the runner. Files that Jest gave it keep Jest's order. */
  async runBatch(tests: readonly JestTest[]): Promise<void> {
    const { turn, keyOf } = this
    const wanted = new Set([...tests.map(keyOf), ...this.unplanned])
    const given = new Set(turn.tests.map(keyOf))
    const batch = [
      ...turn.tests.filter((test) => wanted.has(keyOf(test))),
      ...tests.filter((test) => !given.has(keyOf(test))),
    ]
    if (batch.length === 0) return
    await this.close()
    this.unplanned.clear()
    this.passed.clear()
    await turn.runner.runTests(batch, this.watcher, turn.options)
  }

  /**
   * Starts the subclass, and pauses it once it has passed on all its files. Resolves then, or if it ends before that.
   */
  hold(): Promise<unknown> {
    if (this.held) return this.held.ready
    const { runner, tests, options } = this.turn
    const [arrival, gate] = [signal(), signal()]
    this.passed.clear()
    this.interceptor = async () => {
      // A subclass that splits its files into several calls would never make the last if we held the first.
      if (!tests.every((test) => this.hasPassedOn(test))) return
      arrival.resolve()
      await gate.promise
    }
    const ended = (async () => runner.runTests(tests, this.watcher, options))()
    const release = (): Promise<void> => {
      gate.resolve()
      return ended
    }
    this.held = { ready: Promise.race([arrival.promise, ended]), release }
    return this.held.ready
  }

  /** After `hold`. */
  runOne(test: JestTest): Promise<void> {
    if (this.isSerial(test)) return this.runBase([test], { serial: true })
    this.pool ??= this.openPool(this.workers ? withWorkers(this.turn.runner, this.runBase, this.workers) : this.runBase)
    return this.pool.run(test)
  }

  /** After `hold`. Runs a file in a worker beyond the limit, which is kept for the next such file. */
  async runExtra(test: JestTest): Promise<void> {
    const pool = this.spare.pop() ?? this.openPool(withWorkers(this.turn.runner, this.runBase, 1))
    await pool.run(test).finally(() => this.spare.push(pool))
  }

  /** After `hold`. Runs the files with a worker for each. */
  runAtOnce(tests: readonly JestTest[]): Promise<void> {
    return withWorkers(this.turn.runner, this.runBase, tests.length)(tests, { serial: false })
  }

  /** Runs the files that the project's sequencer added, and those that the subclass added while it was held. */
  async runAdded(): Promise<void> {
    const given = new Set(this.turn.tests.map(this.keyOf))
    for (const [key, copies] of this.held ? this.passed : []) {
      for (const { test } of given.has(key) && !this.unplanned.has(key) ? [] : copies) await this.runOne(test)
    }
  }

  /** Ends the workers. Later files get up to `workers` new ones. */
  async renew(workers: number): Promise<void> {
    this.workers = workers
    await this.closePools()
  }

  async close(): Promise<void> {
    const { held } = this
    this.held = undefined
    this.interceptor = undefined
    await this.closePools()
    await held?.release()
  }

  private async closePools(): Promise<void> {
    const { pool } = this
    this.pool = undefined
    await Promise.all([pool, ...this.spare.splice(0)].map((each) => each?.close()))
  }

  private openPool(run: RunTests): WorkerPool {
    const copies = [...this.passed.values()].flat().map((each) => each.test.context)
    return openPool([...new Set([...copies, ...this.contexts])], run)
  }
}

function signal(): { promise: Promise<void>; resolve(): void } {
  let resolve = (): void => {}
  const promise = new Promise<void>((given) => (resolve = given))
  return { promise, resolve }
}
