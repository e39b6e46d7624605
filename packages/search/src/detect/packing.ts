import { keyOf } from '@aftertaste/core/model'
import { groupBy } from '@aftertaste/core/util'
import { ranksOf, type Unit } from './units.ts'

/** Does `subject` pass after `base`? */
export interface Question {
  readonly base: readonly Unit[]
  readonly subject: Unit
}

export interface Packing {
  /** The most subjects of one lane that share a run. */
  readonly width: number
  /** Units of different lanes are known to share no state, so any number of lanes share a run. */
  laneOf(unit: Unit): string
}

/** A run that answers several questions. */
export interface PackedRun {
  readonly units: readonly Unit[]
  readonly questions: readonly Question[]
}

/**
 * Packs questions into runs. Subjects that share a run stand far apart in the known order and run in the reverse of it, so
 * none runs after a unit that it followed when the suite passed, apart from its base.
 */
export function pack(questions: readonly Question[], packing: Packing): PackedRun[] {
  // A file's tests stand together, so the subjects in the last file of a base cannot come after those in later files.
  const kindOf = ({ base, subject }: Question): string =>
    `${ranksOf(base)} ${base.some((unit) => keyOf(unit) === keyOf(subject))}`
  const parts = [...groupBy(questions, kindOf).values()].flatMap((alike) => spread(alike, packing))
  const runs: PackedRun[] = []
  for (const part of parts.sort((left, right) => lastOf(right) - lastOf(left))) {
    const at = runs.findIndex((run) => fits(run, part, packing))
    const { units = [], questions: asked = [] } = runs[at] ?? {}
    runs[at < 0 ? runs.length : at] = { units: [...units, ...part.units], questions: [...asked, ...part.questions] }
  }
  // What comes first in the suite is asked first, as the rest may need it.
  return runs.reverse()
}

/** `questions` have the same base. */
function spread(questions: readonly Question[], { width, laneOf }: Packing): PackedRun[] {
  const lanes = [...groupBy(questions, ({ subject }) => laneOf(subject)).values()]
  const count = Math.max(1, ...lanes.map(({ length }) => Math.ceil(length / width)))
  return Array.from({ length: count }, (_, index) => {
    const own = lanes
      .flatMap((lane) => lane.filter((_, at) => at % count === index))
      .sort((left, right) => right.subject.rank - left.subject.rank)
    return { units: [...(own[0]?.base ?? []), ...own.map(({ subject }) => subject)], questions: own }
  })
}

function lastOf({ questions }: PackedRun): number {
  return questions[0]?.subject.rank ?? 0
}

/** Whether `part` may follow `run`: it has none of its files, and no unit of `run` is an earlier one of the same lane. */
function fits(run: PackedRun, part: PackedRun, { width, laneOf }: Packing): boolean {
  const files = new Set(run.units.map(keyOf))
  const lanes = new Set(part.units.map(laneOf))
  const sharing = [...run.questions, ...part.questions].filter(({ subject }) => lanes.has(laneOf(subject)))
  return (
    !part.units.some((unit) => files.has(keyOf(unit))) &&
    !run.units.some((unit) => lanes.has(laneOf(unit)) && unit.rank < lastOf(part)) &&
    [...groupBy(sharing, ({ subject }) => laneOf(subject)).values()].every(({ length }) => length <= width)
  )
}
