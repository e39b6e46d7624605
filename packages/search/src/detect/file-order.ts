import { SetMap } from '@aftertaste/core/util'
import { type Evidence, REPEATS } from '../evidence.ts'
import { shrink } from '../shrink.ts'
import type { Precedence } from './precedence.ts'
import { testsIn, type Unit } from './units.ts'

/** The most passing orders to try. That puts every file right after every other in a suite of about this many files. */
export const MOST_ORDERS = 16

/**
 * Finds the order that keeps one file from breaking another. A third file between them may repair the damage, so it runs
 * each file right after each other one that the order so far allows.
 */
export class OrderSearch {
  /** How many orders have passed. */
  passed = 0
  private readonly evidence: Evidence
  private readonly files: readonly Unit[]
  private readonly needs: Precedence
  private readonly order: Precedence
  /** For each file, those that have passed right after it. */
  private readonly tried = new SetMap<Unit, Unit>()

  /** It adds to `order`, which must keep each file's prerequisites in their known order already. */
  constructor(evidence: Evidence, files: readonly Unit[], needs: Precedence, order: Precedence) {
    this.evidence = evidence
    this.files = files
    this.needs = needs
    this.order = order
    this.note(files)
  }

  async run(): Promise<void> {
    for (let sequence = this.plan(); sequence && this.passed < MOST_ORDERS; sequence = this.plan()) {
      if (await this.mend(sequence)) continue
      this.note(sequence)
      this.passed++
    }
  }

  /** Runs the files in this order. If one fails, adds the order that prevents it, and returns true. */
  async mend(sequence: readonly Unit[]): Promise<boolean> {
    const { evidence, needs, order, files } = this
    const failing = new Set(await evidence.failures(testsIn(sequence)))
    const victim = sequence.find(({ tests }) => tests.some((test) => failing.has(test)))
    if (!victim) return false
    const judged = victim.tests.filter((test) => failing.has(test))
    const before = sequence.slice(0, sequence.indexOf(victim))
    const own = needs.closure([victim])
    const withVictim = (others: readonly Unit[]): Unit[] => needs.closure([...others, victim])
    const asRun = (others: readonly Unit[]): Unit[] => {
      const chosen = new Set(withVictim(others))
      return sequence.filter((file) => chosen.has(file))
    }
    const breaks = async (others: readonly Unit[]): Promise<boolean> =>
      !(await evidence.passes(testsIn(asRun(others)), judged))
    const polluters = await shrink(before.filter((file) => !own.includes(file)).reverse(), breaks)
    const isReproduced = (await evidence.failures(testsIn(asRun(polluters)), judged, REPEATS)).length > 0
    const steady = isReproduced ? judged : await evidence.failures(testsIn(sequence), judged, REPEATS)
    if (steady.length > 0) await evidence.confirm(testsIn(files))
    // The flaky tests no longer count, so another file may now be the first to fail.
    if (judged.every((test) => evidence.flaky.has(test))) return this.mend(sequence)

    const heals = (others: readonly Unit[]): Promise<boolean> =>
      evidence.passes(testsIn(withVictim([...polluters, ...others]).filter(({ rank }) => rank <= victim.rank)), judged)
    const earlier = files.slice(0, victim.rank)
    const involved = withVictim(polluters)
    const others = earlier.filter((file) => !involved.includes(file)).reverse()
    const cleaners = (await heals([])) ? [] : await shrink(others, heals)
    return (
      (isReproduced && order.chain(withVictim([...polluters, ...cleaners]))) ||
      order.chain([...before, ...earlier, victim])
    )
  }

  private note(sequence: readonly Unit[]): void {
    for (const [at, file] of sequence.slice(1).entries()) this.tried.add(sequence[at] as Unit, file)
  }

  /** An order of all files with at least one new pair, or `undefined` if there is none. Late files go first. */
  private plan(): Unit[] | undefined {
    const { order, tried } = this
    const backwards = this.files.toReversed()
    const isNew = (first: Unit, second: Unit): boolean => first !== second && !tried.get(first).has(second)
    const mayFollow = (first: Unit, second: Unit): boolean =>
      !order.before(first).has(second) && ![...order.before(second)].some((file) => order.before(file).has(first))
    for (const first of backwards) {
      const second = backwards.find((file) => isNew(first, file) && mayFollow(first, file))
      if (!second) continue
      const leading = order.closure([first, second]).filter((file) => file !== first && file !== second)
      const sequence = new Set([...leading, first, second])
      for (let last = second; sequence.size < backwards.length; sequence.add(last)) {
        const previous = last
        const ready = backwards.filter(
          (file) => !sequence.has(file) && order.direct(file).every((each) => sequence.has(each)),
        )
        last = ready.find((file) => isNew(previous, file)) ?? (ready[0] as Unit)
      }
      return [...sequence]
    }
    return undefined
  }
}
