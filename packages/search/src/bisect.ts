import { keyOf, type TestId } from '@aftertaste/core/model'
import { type Evidence, REPEATS } from './evidence.ts'
import { shrink } from './shrink.ts'

export type Bisection =
  /** It fails alone, and passes after `tests`. Those pass too if `theirs` run before them, unless they are `failing`. */
  | {
      readonly is: 'dependent'
      readonly tests: readonly TestId[]
      readonly theirs: readonly TestId[]
      readonly failing: readonly TestId[]
    }
  /** It passes alone, and fails after `tests`. */
  | { readonly is: 'broken'; readonly tests: readonly TestId[] }
  /** It does the same alone and in order. */
  | { readonly is: 'unaffected'; readonly passes: boolean }
  | { readonly is: 'flaky' }

/** The most times that each of the two experiments which prove an answer is run. */
const MOST_REPEATS = 6

/** Explains why one test has another result alone than after the tests before it. */
export class Bisector {
  /** The smallest set of earlier tests so far that is known to change the result. */
  suspects: readonly TestId[]
  private readonly evidence: Evidence
  private readonly order: readonly TestId[]
  private readonly target: TestId
  private readonly earlier: readonly TestId[]

  /** `order` has `target` among the tests before and after it. */
  constructor(evidence: Evidence, order: readonly TestId[], target: TestId) {
    this.evidence = evidence
    this.order = order
    this.target = target
    this.earlier = order.slice(0, order.indexOf(target))
    this.suspects = this.earlier
  }

  /** About how many runs are still to come. */
  get runsLeft(): number {
    return Math.ceil(Math.log2(this.suspects.length || 1)) + 2 * (REPEATS - 1) + 1
  }

  async run(): Promise<Bisection> {
    const { evidence, order, target, earlier } = this
    const inOrder = await evidence.run(order)
    const passes = inOrder.has(target)
    const changes = async (tests: readonly TestId[]): Promise<boolean> =>
      (await evidence.run(this.endingInTarget(tests))).has(target) === passes
    if (await changes([])) return this.unlessFlaky([], { is: 'unaffected', passes })
    if (earlier.length === 0) return this.unlessFlaky([], undefined)

    const inFile = earlier.filter((test) => keyOf(test) === keyOf(target))
    const isInFile = inFile.length === earlier.length || (inFile.length > 0 && (await changes(inFile)))
    this.suspects = isInFile ? inFile : earlier
    // The first set-up is the likeliest to need nothing itself. Only the last polluter is sure not to be undone.
    const candidates = passes ? this.suspects : this.suspects.toReversed()
    const tests = this.inOrder(await shrink(candidates, changes, (subset) => (this.suspects = this.inOrder(subset))))
    this.suspects = tests
    if (!(await changes(tests))) return this.unlessFlaky(tests, undefined)
    if (!passes) return this.unlessFlaky(tests, { is: 'broken', tests })
    const theirs = await this.neededBy(tests, inOrder)
    const failing = await evidence.failures(this.endingInTarget([...theirs, ...tests]), [...theirs, ...tests])
    return this.unlessFlaky(tests, { is: 'dependent', tests, theirs, failing })
  }

  /** A test can set state and then fail, for want of another. A rule that waits for it needs that other one too. */
  private async neededBy(tests: readonly TestId[], inOrder: ReadonlySet<TestId>): Promise<TestId[]> {
    const { evidence, earlier, target } = this
    let chosen = [...tests]
    for (;;) {
      const judged = [...chosen.filter((test) => inOrder.has(test)), target]
      const isEnough = (more: readonly TestId[]): Promise<boolean> =>
        evidence.passes(this.endingInTarget([...chosen, ...more]), judged)
      const others = earlier.filter((test) => !chosen.includes(test))
      const failing = await evidence.failures(this.endingInTarget(chosen), judged, REPEATS)
      if (failing.length === 0 || others.length === 0) break
      chosen = [...chosen, ...(await shrink(others, isEnough))]
    }
    return this.inOrder(chosen.slice(tests.length))
  }

  /**
   * Repeats the run of the target alone, and after `tests`, as often as 2 log2(n) + 4 runs for each leave room for. With no
   * `answer`, results have contradicted each other already.
   */
  private async unlessFlaky(tests: readonly TestId[], answer: Bisection | undefined): Promise<Bisection> {
    const { evidence, target, order } = this
    const spare = Math.max(tests.length, 1) * (2 * Math.log2(order.length) + 4) - evidence.runs
    const times = Math.min(Math.max(1 + Math.floor(spare / 2), REPEATS), MOST_REPEATS)
    for (const experiment of [[target], this.endingInTarget(tests)]) {
      for (let time = 2; time <= times && !evidence.flaky.has(target); time++) await evidence.run(experiment, time)
    }
    return answer && !evidence.flaky.has(target) ? answer : { is: 'flaky' }
  }

  private inOrder(tests: readonly TestId[]): TestId[] {
    const chosen = new Set(tests)
    return this.earlier.filter((test) => chosen.has(test))
  }

  private endingInTarget(tests: readonly TestId[]): TestId[] {
    return [...this.inOrder(tests), this.target]
  }
}
