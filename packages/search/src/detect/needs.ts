import type { TestId } from '@aftertaste/core/model'
import { type Evidence, REPEATS } from '../evidence.ts'
import { shrink } from '../shrink.ts'
import { guessNeeds, type Suspect } from './guess.ts'
import { type PackedRun, type Packing, pack, packTrims, type Question, type Trim, widthOf } from './packing.ts'
import { Precedence } from './precedence.ts'
import { ranked, ranksOf, testsIn, type Unit } from './units.ts'

/** How many of the latest answers are tried for a suspect before it is searched. */
const RECENT_ANSWERS = 2

/**
 * Suspects share runs only if there are many units, and few of their tests fail. Where more of them change one state, they disturb each other
 * so much that sharing costs more runs than it saves.
 */
const SHARING = { leastUnits: 24, mostFailing: 1 / 4 }

/** Finds what each unit needs in order to pass when it is selected alone. */
export class NeedSearch {
  readonly needs = new Precedence()
  /** The units that fail, every time, when the suite runs backwards. */
  suspects: readonly Suspect[] | undefined
  /** The units that failed even after all that came before them in the suite. */
  readonly unexplained = new Set<Unit>()
  /** The most units that could share state and have been proved in one run. */
  width = 1
  private readonly evidence: Evidence
  private readonly units: readonly Unit[]
  private readonly packing: Packing
  private readonly candidatesOf: (unit: Unit) => readonly Unit[]
  /** For each unit, the ranks of the set that it last passed with. */
  private readonly proofs = new Map<Unit, string>()
  private readonly repaired = new Set<Unit>()
  /** What the latest units turned out to need, the newest first. */
  private answers: readonly (readonly Unit[])[] = []
  /** Whether the last suspect needed nothing, and was only broken by later tests. The next may well be the same. */
  private passesAlone = true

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
    const share = suspects.flatMap(({ failing }) => failing).length / testsIn(this.units).length
    const isSparse = this.units.length >= SHARING.leastUnits && share <= SHARING.mostFailing
    if (isSparse) await guessNeeds(this.evidence, suspects, this.needs)
    else for (const { unit } of suspects) await this.settle(unit)
    await this.trim()
    await this.prove(this.needs.closure(suspects.map(({ unit }) => unit)))
    await this.prove()
  }

  /** Runs each unit with only what it needs, and adds to that until all of it passes. */
  async prove(units = this.units): Promise<void> {
    for (;;) {
      const open = units.filter((unit) => !this.isProved(unit) && !this.unexplained.has(unit))
      if (open.length === 0) return
      const questions = open.map((subject) => ({ base: ranked(this.needs.before(subject)), subject }))
      this.width = Math.max(this.width, Math.ceil(widthOf(questions, this.packing)))
      const failed = await this.ask(pack(questions, this.packing), (question) =>
        this.proofs.set(question.subject, keyOf(question)),
      )
      for (const unit of ranked(failed.map(({ subject }) => subject))) await this.repair(unit)
    }
  }

  /** Resolves with the subjects of those of `questions` that may fail. */
  async failing(questions: readonly Question[]): Promise<Unit[]> {
    return (await this.ask(pack(questions, this.packing))).map(({ subject }) => subject)
  }

  /**
   * Makes `owner` need more, so that `selection` passes up to `owner`. Returns false if it passes as it is, or if nothing
   * helps.
   */
  async extend(owner: Unit, selection: readonly Unit[]): Promise<boolean> {
    const base = this.needs.closure(selection)
    const judged = testsIn(base.filter(({ rank }) => rank <= owner.rank))
    return (await this.steadyFailures(testsIn(base), judged)).length > 0 && this.search(owner, base, judged)
  }

  /**
   * Finds the units that `judged` need besides `base`, and gives them to `owner`. It tries the latest answers, and then looks
   * among ever more units.
   */
  private async search(owner: Unit, base: readonly Unit[], judged: readonly TestId[]): Promise<boolean> {
    const { evidence, needs } = this
    const isEnough = (more: readonly Unit[]): Promise<boolean> =>
      evidence.passes(testsIn(needs.closure([...base, ...more])), judged)
    const candidates = new Set(this.steadyCandidatesOf(owner).filter((unit) => !base.includes(unit)))
    const recent = this.answers
      .filter((answer) =>
        answer.every((unit) => candidates.has(unit) || (base.includes(unit) && unit.rank < owner.rank)),
      )
      .slice(0, RECENT_ANSWERS)
      .sort((left, right) => left.length - right.length)
    for (const answer of recent) if (await isEnough(answer)) return needs.add(owner, answer)
    // A unit that needs others, or is needed, is likely to be a step that changes state. The nearest come first.
    const steps = needs
      .closure(needs.followers)
      .filter((unit) => candidates.has(unit))
      .reverse()
    const nearest = Array.from({ length: Math.ceil(Math.log2(steps.length || 1)) }, (_, at) => steps.slice(0, 2 ** at))
    const earlier = this.units.slice(0, owner.rank).filter((unit) => !base.includes(unit))
    for (const others of [...nearest, steps, [...candidates], earlier]) {
      if (others.length > 0 && (await isEnough(others))) return needs.add(owner, await shrink(others, isEnough))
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
      .map((suspect) => ({ ...suspect, candidates: this.steadyCandidatesOf(suspect.unit) }))
  }

  /** A flaky prerequisite would block its dependants at random, so it is a last resort. */
  private steadyCandidatesOf(unit: Unit): Unit[] {
    return this.candidatesOf(unit).filter(({ tests }) => !tests.every((test) => this.evidence.flaky.has(test)))
  }

  /** The tests that fail in the experiment every time, and pass in the known order every time. */
  private async steadyFailures(experiment: readonly TestId[], judged: readonly TestId[]): Promise<TestId[]> {
    const { evidence } = this
    const known = new Set(this.suspects?.flatMap(({ failing }) => failing))
    const once = await evidence.failures(experiment, judged)
    if (once.every((test) => known.has(test))) return once
    const failing = await evidence.failures(experiment, judged, REPEATS)
    if (failing.length > 0) await evidence.confirm(testsIn(this.units))
    return failing.filter((test) => !evidence.flaky.has(test))
  }

  /**
   * A suspect most likely fails alone, so the search starts without that run, and `trim` makes up for it later. The run that
   * ends the search is also the proof.
   */
  private async settle(unit: Unit): Promise<void> {
    const isFound = !this.passesAlone && (await this.search(unit, [unit], unit.tests))
    this.unexplained.delete(unit)
    await this.repair(unit, isFound)
  }

  /** For a unit that has failed its proof. Only the first repair trims, so later ones cannot undo each other for ever. */
  private async repair(unit: Unit, isExtended = false): Promise<void> {
    const { evidence, needs } = this
    while (await this.extend(unit, [unit])) isExtended = true
    if (this.unexplained.has(unit)) return
    let trims = isExtended && !this.repaired.has(unit) ? this.trimsOf(unit) : []
    this.repaired.add(unit)
    for (let trim = trims.pop(); trim; trim = trims.pop()) {
      if (trim.base.length === 0 || !(await evidence.passes(testsIn([...trim.base, unit])))) continue
      needs.set(unit, trim.base)
      trims = this.trimsOf(unit)
    }
    this.noteProof(unit)
  }

  private noteProof(unit: Unit): void {
    const answer = ranked(this.needs.before(unit))
    this.proofs.set(unit, ranksOf([...answer, unit]))
    this.passesAlone = answer.length === 0
    if (answer.length > 0) this.answers = [answer, ...this.answers.filter((each) => ranksOf(each) !== ranksOf(answer))]
  }

  /** Leaves out each direct prerequisite in turn, and drops those that turn out not to be needed. */
  private async trim(): Promise<void> {
    const { evidence, needs } = this
    const refuted = new Set<string>()
    const isOpen = (trim: Trim): boolean =>
      !refuted.has(keyOf(trim)) && !evidence.hasFailed(testsIn([...trim.base, trim.subject]))
    for (;;) {
      const trims = needs.followers.flatMap((unit) => this.trimsOf(unit)).filter(isOpen)
      if (trims.length === 0) return
      const failed = new Set(await this.ask(packTrims(trims, this.packing.leastWidth)))
      for (const trim of trims) {
        const { base, subject } = trim
        if (!base.every((unit) => needs.before(subject).has(unit))) continue
        // Another unit in the same run may have stood in for the one that was left out.
        if (!failed.has(trim) && (await evidence.passes(testsIn([...base, subject])))) needs.set(subject, base)
        else refuted.add(keyOf(trim))
      }
    }
  }

  private trimsOf(subject: Unit): Trim[] {
    const all = ranked(this.needs.before(subject))
    return this.needs
      .direct(subject)
      .map((missing) => ({ base: all.filter((each) => each !== missing), subject, missing }))
  }

  /** Resolves with the questions whose subject or base has failed. `onPassed` hears of each other one at once. */
  private async ask(runs: readonly PackedRun[], onPassed?: (question: Question) => void): Promise<Question[]> {
    const failed: Question[] = []
    for (const { units, questions } of runs) {
      const passed = await this.evidence.run(testsIn(units))
      for (const question of questions) {
        const { base, subject } = question
        if (this.evidence.failing(testsIn([...base, subject]), passed).length > 0) failed.push(question)
        else onPassed?.(question)
      }
    }
    return failed
  }
}

function keyOf({ base, subject }: Question): string {
  return ranksOf([...base, subject])
}
