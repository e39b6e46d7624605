import type { TestId } from '@aftertaste/core/model'
import { remember } from '@aftertaste/core/util'
import type { Lab } from './lab.ts'

/** How often an experiment must give the same result before a test is blamed for it. */
export const REPEATS = 3

/** How often the whole suite must have passed by then. These runs serve for every test, so there are more of them. */
const SUITE_REPEATS = 7

interface Observation {
  readonly passed: ReadonlySet<TestId>
  readonly times: number
}

/** The results of all serial experiments so far. An experiment is run once, unless it is repeated on purpose. */
export class Evidence {
  /** The tests that have both passed and failed in one experiment. */
  readonly flaky = new Set<TestId>()
  readonly lab: Lab
  /** How many runs are on record. */
  runs = 0
  private readonly observations = new Map<string, Observation>()
  private readonly numbers = new Map<TestId, number>()

  constructor(lab: Lab) {
    this.lab = lab
  }

  /** Notes a run, which may be one that the caller has made. */
  record(tests: readonly TestId[], passed: ReadonlySet<TestId>): void {
    const key = this.keyOf(tests)
    this.runs++
    const earlier = this.observations.get(key)
    for (const test of earlier ? tests : []) if (earlier?.passed.has(test) !== passed.has(test)) this.flaky.add(test)
    this.observations.set(key, { passed, times: (earlier?.times ?? 0) + 1 })
  }

  /** Runs the experiment until it has been run `times` times in all. Resolves with the tests that passed the last time. */
  async run(tests: readonly TestId[], times = 1): Promise<ReadonlySet<TestId>> {
    while (this.timesOf(tests) < times) this.record(tests, await this.lab.run(tests))
    return (this.observations.get(this.keyOf(tests)) as Observation).passed
  }

  /** Call with the whole suite in its order before a test is blamed, to bring flaky tests to light. */
  async confirm(suite: readonly TestId[]): Promise<void> {
    await this.run(suite, SUITE_REPEATS)
  }

  /** Those of `judged` that fail in the experiment, each of `times` times. A flaky test never counts as failing. */
  async failures(tests: readonly TestId[], judged: readonly TestId[] = tests, times = 1): Promise<TestId[]> {
    let failing = this.failing(judged, await this.run(tests))
    for (let time = 2; time <= times && failing.length > 0; time++)
      failing = this.failing(failing, await this.run(tests, time))
    return failing
  }

  async passes(tests: readonly TestId[], judged: readonly TestId[] = tests): Promise<boolean> {
    return (await this.failures(tests, judged)).length === 0
  }

  /** Whether the experiment has been run, and a test in it failed. */
  hasFailed(tests: readonly TestId[]): boolean {
    const passed = this.observations.get(this.keyOf(tests))?.passed
    return passed !== undefined && this.failing(tests, passed).length > 0
  }

  /** Those of `judged` that are neither flaky nor among `passed`. */
  failing(judged: readonly TestId[], passed: ReadonlySet<TestId>): TestId[] {
    return judged.filter((test) => !passed.has(test) && !this.flaky.has(test))
  }

  private timesOf(tests: readonly TestId[]): number {
    return this.observations.get(this.keyOf(tests))?.times ?? 0
  }

  private keyOf(tests: readonly TestId[]): string {
    return tests.map((test) => remember(this.numbers, test, () => this.numbers.size)).join()
  }
}
