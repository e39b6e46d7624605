import { keyOf, type TestId } from '@aftertaste/core/model'
import { addAll } from '@aftertaste/core/util'
import type { Evidence } from '../evidence.ts'
import type { Precedence } from './precedence.ts'
import { ranked, testsIn, type Unit } from './units.ts'

/** A unit with tests that fail out of order. */
export interface Suspect {
  readonly unit: Unit
  readonly failing: readonly TestId[]
  /** The earlier units that it may need. */
  readonly candidates: readonly Unit[]
}

/** What the runs so far say of one suspect. */
interface Inquiry extends Suspect {
  /** The candidates that it has not yet passed without, and is not known to need. */
  readonly open: Set<Unit>
  readonly needed: Set<Unit>
  /** For each run that it failed: the open candidates that were left out. It needs at least one of each. */
  readonly missed: Unit[][]
}

/** An inquiry in one run. */
interface Wager {
  readonly inquiry: Inquiry
  /** For each open candidate, how likely it is to be needed. */
  readonly odds: ReadonlyMap<Unit, number>
  /** How likely the suspect is to pass without all that is left out so far. */
  chance: number
}

/** A run tells most if its result is a toss-up. A suspect leaves out candidates until its chance to pass falls to this. */
const AIM = 0.5
/** Other suspects may lower that chance to this. */
const FLOOR = 0.25
const MOST_AT_ONCE = 64

/**
 * Guesses what each suspect needs, and writes that to `needs`. One run serves many suspects: it leaves out about half of
 * what each may need, and each learns from its own result. Suspects can disturb each other, so a guess proves nothing.
 */
export async function guessNeeds(evidence: Evidence, suspects: readonly Suspect[], needs: Precedence): Promise<void> {
  const all = suspects.map(
    (suspect): Inquiry => ({ ...suspect, open: new Set(suspect.candidates), needed: new Set(), missed: [] }),
  )
  const mostRuns = suspects.length + 8 * Math.log2(2 + Math.max(0, ...all.map(({ open }) => open.size)))
  for (let runs = 0; runs < mostRuns; runs++) {
    const prerequisites = new Set(all.flatMap(({ needed }) => [...needed]))
    const { wagers, leftOut } = planRun(all, prerequisites)
    if (wagers.length === 0) return
    const units = wagers.flatMap(({ inquiry: { unit, open, needed } }) => [...open, ...needed, unit])
    const passed = await evidence.run(testsIn(ranked(units.filter((unit) => !leftOut.has(unit)))))
    for (const { inquiry } of wagers) {
      const missed = [...inquiry.open].filter((unit) => leftOut.has(unit))
      if (evidence.failing(inquiry.failing, passed).length > 0) inquiry.missed.push(missed)
      else for (const unit of missed) inquiry.open.delete(unit)
    }
    for (const inquiry of all) conclude(inquiry, needs)
  }
}

/** A failure that only one candidate can still explain makes that one needed, and with it all that it needs. */
function conclude({ unit, open, needed, missed }: Inquiry, needs: Precedence): void {
  const { size } = needed
  for (const units of missed) {
    const left = units.filter((each) => open.has(each) || needed.has(each))
    if (left.length === 1) addAll(needed, left)
  }
  addAll(needed, needs.closure([...needed]))
  for (const each of needed) open.delete(each)
  if (needed.size > size) needs.set(unit, needed)
}

/** The earliest suspects choose first, since later ones may need them. The first always leaves something out. */
function planRun(all: readonly Inquiry[], prerequisites: ReadonlySet<Unit>): { wagers: Wager[]; leftOut: Set<Unit> } {
  const wagers: Wager[] = []
  const leftOut = new Set<Unit>()
  const kept = new Set<Unit>()
  for (const inquiry of all) {
    const own = [...inquiry.needed, inquiry.unit]
    if (inquiry.open.size === 0 || wagers.length === MOST_AT_ONCE || own.some((unit) => leftOut.has(unit))) continue
    const odds = oddsOf(inquiry, prerequisites)
    const wager = { inquiry, odds, chance: chanceWithout([...leftOut], odds) }
    if (wager.chance < FLOOR) continue
    addAll(kept, own)
    wagers.push(wager)
    for (const [unit] of [...odds].sort(([, left], [, right]) => left - right)) {
      if (leftOut.has(unit) || kept.has(unit)) continue
      const after = (each: Wager): number => each.chance * (1 - (each.odds.get(unit) ?? 0))
      if (wager.chance < 1 && after(wager) < AIM) break
      if (wagers.some((other) => other !== wager && other.odds.has(unit) && after(other) < FLOOR)) continue
      leftOut.add(unit)
      for (const each of wagers) each.chance = after(each)
    }
  }
  return { wagers: wagers.filter(({ chance }) => chance < 1), leftOut }
}

/**
 * At first the likeliest candidates are those that others need, those close by, and the first of each file, which brings
 * its hooks. Each failure that nothing explains yet then raises the odds of what was left out, by Bayes' rule.
 */
function oddsOf({ unit, open, needed, missed }: Inquiry, prerequisites: ReadonlySet<Unit>): Map<Unit, number> {
  const files = new Set<string>()
  const weights = [...open].map((each) => {
    const isFirst = !files.has(keyOf(each))
    files.add(keyOf(each))
    return 1 / open.size + 1 / (unit.rank - each.rank) + (isFirst ? 0.2 : 0) + (prerequisites.has(each) ? 1 : 0)
  })
  const scale = (needed.size === 0 ? 1.5 : 0.5) / weights.reduce((sum, weight) => sum + weight, 0)
  const odds = new Map([...open].map((each, at) => [each, Math.min(scale * (weights[at] as number), 0.6)]))
  for (const units of missed.filter((each) => !each.some((other) => needed.has(other)))) {
    const risk = 1 - chanceWithout(units, odds)
    for (const each of units) if (odds.has(each)) odds.set(each, Math.min((odds.get(each) as number) / risk, 0.95))
  }
  return odds
}

function chanceWithout(units: readonly Unit[], odds: ReadonlyMap<Unit, number>): number {
  return units.reduce((chance, unit) => chance * (1 - (odds.get(unit) ?? 0)), 1)
}
