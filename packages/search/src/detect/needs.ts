import type { TestId } from '@aftertaste/core/model'
import { type Evidence, REPEATS } from '../evidence.ts'
import { shrink } from '../shrink.ts'
import { guessNeeds, type Suspect } from './guess.ts'
import { type Packing, pack, type Question } from './packing.ts'
import { Precedence } from './precedence.ts'
import { ranked, ranksOf, testsIn, type Unit } from './units.ts'

/** Finds what each unit needs in order to pass when it is selected alone. */
export class NeedSearch {
  readonly needs = new Precedence()
  /** The units that fail, every time, when the suite runs backwards. */
  suspects: readonly Suspect[] | undefined
  /** The units that failed even after all that came before them in the suite. */
  readonly unexplained = new Set<Unit>()
  private readonly evidence: Evidence
  private readonly units: readonly Unit[]
  private readonly packing: Packing
  private readonly candidatesOf: (unit: Unit) => readonly Unit[]
  /** For each unit, the ranks of the set that it last passed with. */
  private readonly proofs = new Map<Unit, string>()
  private readonly repaired = new Set<Unit>()
  private lastAnswer: readonly Unit[] = []

  /** `candidatesOf` gives the earlier units to look among first. */
  constructor(evidence: Evidence, units: readonly Unit[], packing: Packing, candidatesOf: NeedSearch['candidatesOf']) {
    this.evidence = evidence
    this.units = units
    this.packing = packing
    this.candidatesOf = candidatesOf
  }

  /** Whether the unit has passed with exactly what it is now said to need. */
  isProved(unit: Unit): boolean {
    return this.proofs.get(unit) === ranksOf(this.needs.closure([unit]))
  }

  /** The suspects are settled first, so a search that is stopped has spent its runs where they count. */
  async run(): Promise<void> {
    const suspects = await this.findSuspects()
    this.suspects = suspects
    await guessNeeds(this.evidence, suspects, this.needs)
    await this.trimGuesses()
    await this.prove(this.needs.closure(suspects.map(({ unit }) => unit)))
    await this.prove()
  }

  /** Runs each unit with only what it needs, and adds to that until all of it passes. */
  async prove(units = this.units): Promise<void> {
    for (;;) {
      const open = units.filter((unit) => !this.isProved(unit) && !this.unexplained.has(unit))
      if (open.length === 0) return
      const questions = open.map((subject) => ({ base: ranked(this.needs.before(subject)), subject }))
      const failed: Unit[] = []
      for (const run of pack(questions, this.packing)) {
        const passed = await this.evidence.run(testsIn(run.units))
        for (const { base, subject } of run.questions) {
          if (this.evidence.failing(testsIn([...base, subject]), passed).length > 0) failed.push(subject)
          else this.proofs.set(subject, ranksOf([...base, subject]))
        }
      }
      for (const unit of ranked(failed)) await this.repair(unit)
    }
  }

  /**
   * Makes `owner` need more, so that `selection` passes up to `owner`. Returns false if it passes as it is, or if nothing
   * helps.
   */
  async extend(owner: Unit, selection: readonly Unit[]): Promise<boolean> {
    const { evidence, needs } = this
    const base = needs.closure(selection)
    const judged = testsIn(base.filter(({ rank }) => rank <= owner.rank))
    if ((await this.steadyFailures(testsIn(base), judged)).length === 0) return false
    const isEnough = (more: readonly Unit[]): Promise<boolean> =>
      evidence.passes(testsIn(needs.closure([...base, ...more])), judged)
    const earlier = this.units.slice(0, owner.rank)
    for (const tried of [this.lastAnswer, this.candidatesOf(owner), earlier]) {
      const candidates = tried.filter((unit) => unit.rank < owner.rank && !base.includes(unit))
      if (candidates.length === 0 || !(await isEnough(candidates))) continue
      this.lastAnswer = await shrink(candidates, isEnough)
      return needs.add(owner, this.lastAnswer)
    }
    this.unexplained.add(owner)
    return false
  }

  private async findSuspects(): Promise<Suspect[]> {
    const backwards = testsIn(this.units.toReversed())
    const failing = new Set(this.units.length > 1 ? await this.steadyFailures(backwards, backwards) : [])
    return this.units
      .map((unit) => ({ unit, failing: unit.tests.filter((test) => failing.has(test)) }))
      .filter((suspect) => suspect.failing.length > 0)
      .map((suspect) => ({ ...suspect, candidates: this.candidatesOf(suspect.unit) }))
  }

  /** The tests that fail in the experiment every time, and pass in the known order every time. */
  private async steadyFailures(experiment: readonly TestId[], judged: readonly TestId[]): Promise<TestId[]> {
    const { evidence } = this
    const known = new Set(this.suspects?.flatMap(({ failing }) => failing))
    const once = await evidence.failures(experiment, judged)
    if (once.every((test) => known.has(test))) return once
    const failing = await evidence.failures(experiment, judged, REPEATS)
    if (failing.length > 0) await evidence.run(testsIn(this.units), REPEATS)
    return failing.filter((test) => !evidence.flaky.has(test))
  }

  /** Leaves out each guessed prerequisite in turn. A subject is expected to fail then, so any number share a run. */
  private async trimGuesses(): Promise<void> {
    const { evidence, needs } = this
    const asked = new Set<string>()
    const keyOf = ({ base, subject }: Question): string => ranksOf([...base, subject])
    for (;;) {
      const questions = needs.followers
        .flatMap((subject) => this.smallerBases(subject).map((base) => ({ base, subject })))
        .filter((question) => !asked.has(keyOf(question)))
      if (questions.length === 0) return
      for (const run of pack(questions, { ...this.packing, width: Number.POSITIVE_INFINITY })) {
        const passed = await evidence.run(testsIn(run.units))
        for (const question of run.questions) {
          const { base, subject } = question
          asked.add(keyOf(question))
          const isSmaller = base.every((unit) => needs.before(subject).has(unit))
          if (isSmaller && evidence.failing(testsIn([...base, subject]), passed).length === 0) needs.set(subject, base)
        }
      }
    }
  }

  /** What `unit` needs, less one direct prerequisite, for each of those. */
  private smallerBases(unit: Unit): Unit[][] {
    const all = ranked(this.needs.before(unit))
    return this.needs.direct(unit).map((left) => all.filter((each) => each !== left))
  }

  /** For a unit that has failed its proof. Only the first repair trims, so later ones cannot undo each other for ever. */
  private async repair(unit: Unit): Promise<void> {
    const { evidence, needs } = this
    let isExtended = false
    while (await this.extend(unit, [unit])) isExtended = true
    if (this.unexplained.has(unit)) return
    const bases = isExtended && !this.repaired.has(unit) ? this.smallerBases(unit) : []
    this.repaired.add(unit)
    for (let base = bases.pop(); base; base = bases.pop()) {
      if (!(await evidence.passes(testsIn([...base, unit])))) continue
      needs.set(unit, base)
      bases.splice(0, bases.length, ...this.smallerBases(unit))
    }
    this.proofs.set(unit, ranksOf(needs.closure([unit])))
  }
}
