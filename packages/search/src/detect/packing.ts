import { keyOf } from '@aftertaste/core/model'
import { groupBy } from '@aftertaste/core/util'
import { ranked, ranksOf, type Unit } from './units.ts'

/** Does `subject` pass after `base`? */
export interface Question {
  readonly base: readonly Unit[]
  readonly subject: Unit
}

/** A question whose base is what `subject` is thought to need, less one unit. */
export interface Trim extends Question {
  readonly missing: Unit
}

export interface Packing {
  /** Up to this many subjects of one lane get a run each. More share about this many runs. */
  readonly runs: number
  /** This many may share a run however few they are. It is 1 in a small suite. */
  readonly leastWidth: number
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
  const width = widthOf(questions, packing)
  // A file's tests stand together, so the subjects in the last file of a base cannot come after those in later files.
  const kindOf = ({ base, subject }: Question): string =>
    `${ranksOf(base)} ${base.some((unit) => keyOf(unit) === keyOf(subject))}`
  const parts = [...groupBy(questions, kindOf).values()].flatMap((alike) => spread(alike, packing, width))
  const runs: PackedRun[] = []
  for (const part of parts.sort((left, right) => lastOf(right) - lastOf(left))) {
    const at = runs.findIndex((run) => fits(run, part, packing, width))
    const { units = [], questions: asked = [] } = runs[at] ?? {}
    runs[at < 0 ? runs.length : at] = { units: [...units, ...part.units], questions: [...asked, ...part.questions] }
  }
  // What comes first in the suite is asked first, as the rest may need it.
  return runs.reverse()
}

/** How many subjects of one lane share a run, on average. */
export function widthOf(questions: readonly Question[], { runs, leastWidth, laneOf }: Packing): number {
  const lanes = groupBy(questions, ({ subject }) => laneOf(subject))
  return Math.max(leastWidth, ...Array.from(lanes.values(), ({ length }) => length / runs))
}

/** `questions` have the same base. */
function spread(questions: readonly Question[], { laneOf }: Packing, width: number): PackedRun[] {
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

/**
 * Whether `part` may follow `run`, which must have none of its files. Unless a search has found the base of `part` already, no
 * unit of `run` may be an earlier one of the same lane, as that could be just what it needs.
 */
function fits(run: PackedRun, part: PackedRun, { laneOf }: Packing, width: number): boolean {
  const files = new Set(run.units.map(keyOf))
  const lanes = new Set(part.units.map(laneOf))
  const sharing = [...run.questions, ...part.questions].filter(({ subject }) => lanes.has(laneOf(subject)))
  return (
    !part.units.some((unit) => files.has(keyOf(unit))) &&
    (part.units.length > part.questions.length ||
      !run.units.some((unit) => lanes.has(laneOf(unit)) && unit.rank < lastOf(part))) &&
    [...groupBy(sharing, ({ subject }) => laneOf(subject)).values()].every(({ length }) => length <= width)
  )
}

/**
 * Packs questions whose subjects are expected to fail. A run takes up to `width` different bases, and keeps the known order,
 * in which its tests are least likely to break each other.
 */
export function packTrims(trims: readonly Trim[], width: number): PackedRun[] {
  const runs: Trim[][] = []
  const lacks = ({ missing }: Trim, { base, subject }: Trim): boolean => missing !== subject && !base.includes(missing)
  for (const trim of trims) {
    const run = runs.find(
      (others) =>
        others.every((other) => lacks(trim, other) && lacks(other, trim)) &&
        new Set([trim, ...others].map(({ base }) => ranksOf(base))).size <= width,
    )
    if (run) run.push(trim)
    else runs.push([trim])
  }
  return runs.map((questions) => ({
    units: ranked(questions.flatMap(({ base, subject }) => [...base, subject])),
    questions,
  }))
}
