import type { TestId } from '@aftertaste/core/model'
import { SetMap } from '@aftertaste/core/util'
import { type Evidence, REPEATS } from '../evidence.ts'
import { shrink } from '../shrink.ts'
import type { OrderSearch } from './file-order.ts'
import type { Precedence } from './precedence.ts'
import { ranked, testsIn, type Unit } from './units.ts'

/** The most plans that may pass. With eight files in a wave, that overlaps every pair of about 35 files. */
export const MOST_PLANS = 10

/** A race need not show every time, so an overlap gets this many tries to fail `REPEATS` times. */
const MOST_TRIES = 6

/** How the files of a wave start: together, or each when the one before it is half done, in either order. */
export const TIMINGS = ['together', 'staggered', 'staggered backwards'] as const

type WaveTiming = (typeof TIMINGS)[number]

export interface OverlapInput {
  readonly evidence: Evidence
  readonly files: readonly Unit[]
  readonly needs: Precedence
  readonly order: Precedence
  readonly orders: OrderSearch
  /** Sets of files that a lock keeps apart already. */
  readonly declaredLocks: readonly (readonly Unit[])[]
  /** The most files in a wave. */
  readonly width: number
}

/** Finds the files that pass in any order that is allowed, and break each other when they overlap. */
export class OverlapSearch {
  /** Sets of files that need a lock. No file is in two. */
  locks: readonly (readonly Unit[])[] = []
  /** How many plans have shown nothing new. */
  passed = 0
  private readonly input: OverlapInput
  private readonly tried = new SetMap<Unit, Unit>()

  constructor(input: OverlapInput) {
    this.input = input
  }

  /** How many pairs of files may overlap in a run, and never have in an experiment. */
  get untriedPairs(): number {
    const { files } = this.input
    return files.reduce(
      (sum, file) => sum + files.slice(0, file.rank).filter((other) => this.isNew(file, other)).length,
      0,
    )
  }

  async run(): Promise<void> {
    for (let waves = this.plan(); waves.length > 0 && this.passed < MOST_PLANS; waves = this.plan()) {
      if (await this.learnsFrom(waves)) continue
      for (const wave of waves) for (const file of wave) for (const other of wave) this.tried.add(file, other)
      this.passed++
    }
  }

  /** Returns whether a lock or an order was added. Only the first wave that fails counts, as it may spoil the rest. */
  private async learnsFrom(waves: readonly (readonly Unit[])[]): Promise<boolean> {
    for (const timing of TIMINGS) {
      const failing = new Set(await this.failures(waves, timing))
      const hasFailed = ({ tests }: Unit): boolean => tests.some((test) => failing.has(test))
      const wave = waves.find((files) => files.some(hasFailed))
      if (!wave) continue
      const victims = wave.filter(hasFailed)
      let hasLearnt = false
      for (const victim of victims) {
        if (hasLearnt && this.locks.some((files) => files.includes(victim))) continue
        hasLearnt = (await this.explain(victim, wave, victims, timing)) || hasLearnt
      }
      if (hasLearnt || (await this.explainAftermath(waves, wave, timing))) return true
    }
    return false
  }

  /** Looks in `wave` for what breaks `victim` by overlapping it, and keeps the two apart. */
  private async explain(
    victim: Unit,
    wave: readonly Unit[],
    victims: readonly Unit[],
    timing: WaveTiming,
  ): Promise<boolean> {
    const others = wave.filter((file) => this.mayOverlap(victim, file))
    const wavesWith = (partners: readonly Unit[]): Unit[][] => {
      const files = wave.filter((file) => file === victim || partners.includes(file))
      const setUp = this.input.needs.closure(files).filter((file) => !files.includes(file))
      return [...setUp.map((file) => [file]), files]
    }
    const breaks = async (partners: readonly Unit[]): Promise<boolean> =>
      (await this.failures(wavesWith(partners), timing, victim.tests)).length > 0
    const likely =
      others.find((file) => this.locks.flat().includes(file)) ?? others.find((file) => victims.includes(file))
    const isLikely = likely !== undefined && others.length > 1 && (await breaks([likely]))
    const partners = isLikely ? [likely] : await shrink(others, breaks)
    // A failure that takes a crowd comes from the load on the machine, which no lock describes.
    if (partners.length === 0 || partners.length > 2) return false
    return this.keepApart(wavesWith(partners), [victim, ...partners], timing, victim.tests)
  }

  /** For a failure that no overlap with the failing file explains: it may come from the order, or from an earlier wave. */
  private async explainAftermath(
    waves: readonly (readonly Unit[])[],
    failed: readonly Unit[],
    timing: WaveTiming,
  ): Promise<boolean> {
    const upTo = waves.slice(0, waves.indexOf(failed) + 1)
    if (await this.input.orders.mend(upTo.flat())) return true
    const judged = testsIn(failed)
    const overlapping = (files: readonly Unit[]): Unit[][] =>
      upTo.flatMap((wave) => {
        const together = wave.filter((file) => files.includes(file))
        const apart = wave.filter((file) => !files.includes(file)).map((file) => [file])
        return together.length > 0 ? [together, ...apart] : apart
      })
    const breaks = async (files: readonly Unit[]): Promise<boolean> =>
      (await this.failures(overlapping(files), timing, judged)).length > 0
    const candidates = upTo.slice(0, -1).flatMap((wave) => (wave.length > 1 ? wave : []))
    if (candidates.length === 0 || !(await breaks(candidates))) return false
    const files = await shrink(candidates, breaks)
    return (
      files.length === 2 &&
      this.mayOverlap(files[0] as Unit, files[1] as Unit) &&
      this.keepApart(overlapping(files), files, timing, judged)
    )
  }

  /** Gives `files` a lock if the overlap fails again and again, and an order if they fail without it too. */
  private async keepApart(
    waves: readonly (readonly Unit[])[],
    files: readonly Unit[],
    timing: WaveTiming,
    judged: readonly TestId[],
  ): Promise<boolean> {
    const { evidence, orders } = this.input
    await evidence.confirm(testsIn(this.input.files))
    if (await orders.mend(waves.flat())) return true
    // The failure that led here counts as the first.
    for (let failures = 1, tries = 1; failures < REPEATS; tries++) {
      if (MOST_TRIES - tries < REPEATS - failures) return false
      if ((await this.failures(waves, timing, judged)).length > 0) failures++
    }
    const joined = this.locks.filter((lock) => lock.some((file) => files.includes(file)))
    this.locks = [...this.locks.filter((lock) => !joined.includes(lock)), ranked([...joined.flat(), ...files])]
    return true
  }

  private async failures(
    waves: readonly (readonly Unit[])[],
    timing: WaveTiming,
    judged: readonly TestId[] = testsIn(waves.flat()),
  ): Promise<TestId[]> {
    const { evidence } = this.input
    const timed = waves.map((wave) =>
      (timing === 'staggered backwards' ? wave.toReversed() : wave).map(({ tests }) => tests),
    )
    return evidence.failing(judged, await evidence.lab.overlap(timed, timing !== 'together'))
  }

  /** Waves that overlap many new pairs, each after the files that must come before it. Empty if there is no new pair. */
  private plan(): Unit[][] {
    const { files, order, width } = this.input
    const waves: Unit[][] = []
    const left = new Set(files)
    const triedOf = (file: Unit): number => this.tried.get(file).size
    for (const seed of files.toSorted((one, other) => triedOf(one) - triedOf(other))) {
      if (!left.has(seed)) continue
      const wave = [seed]
      for (let next = this.partnerOf(wave, left); next && wave.length < width; next = this.partnerOf(wave, left))
        wave.push(next)
      if (wave.length === 1) continue
      const setUp = order.closure(wave).filter((file) => left.has(file) && !wave.includes(file))
      waves.push(...setUp.map((file) => [file]), ranked(wave))
      for (const file of [...setUp, ...wave]) left.delete(file)
    }
    return waves
  }

  /** The file that makes the most new pairs with `wave`, if any makes one. */
  private partnerOf(wave: readonly Unit[], left: ReadonlySet<Unit>): Unit | undefined {
    let best: { file?: Unit; pairs: number } = { pairs: 0 }
    for (const file of left) {
      const pairs = wave.filter((other) => !this.tried.get(other).has(file)).length
      if (pairs > best.pairs && wave.every((other) => this.mayOverlap(file, other))) best = { file, pairs }
    }
    return best.file
  }

  private isNew(left: Unit, right: Unit): boolean {
    return !this.tried.get(left).has(right) && this.mayOverlap(left, right)
  }

  private mayOverlap(left: Unit, right: Unit): boolean {
    const { order, declaredLocks } = this.input
    const isLocked = [...declaredLocks, ...this.locks].some((files) => files.includes(left) && files.includes(right))
    return left !== right && !isLocked && !order.areOrdered(left, right)
  }
}
