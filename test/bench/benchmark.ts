import { availableParallelism, cpus, loadavg } from 'node:os'
import { expect } from 'vitest'
import { forEachHost, type Host, type Project, type RunOptions } from '../harness/index.ts'

export interface Row {
  label: string
  /** Milliseconds, unless the comparison is in megabytes. */
  amount: number
  /** The highest acceptable ratio to the baseline. */
  goal?: number
  /** The ratio of each round, from the lowest. Without them, the ratio is that of the amounts. */
  ratios?: number[]
}

export interface Comparison {
  baseline: Row
  rows: Row[]
  notes?: string[]
  unit?: 'MB'
}

/** `BENCH_SCALE=0.1` shrinks every case, to check that it works. The ratios then mean little. */
export const SCALE = Number(process.env.BENCH_SCALE ?? 1)

export const scaled = (size: number): number => Math.max(Math.round(size * SCALE), 2)

const DEADLINE_MILLISECONDS = 600_000

/** Declares a case, which is measured and printed for each host in turn. */
export function benchmark(name: string, measure: (host: Host) => Promise<Comparison[]>): void {
  forEachHost(name, (host) => report(`${name}, ${host.label}`, () => measure(host)))
}

export async function report(title: string, measure: () => Promise<Comparison[]>): Promise<void> {
  const machine = `${availableParallelism()} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}, Node ${process.version}`
  const tables = (await measure()).map((comparison) =>
    linesOf(comparison)
      .map((line) => `  ${line}\n`)
      .join(''),
  )
  console.log(`\n${title} (${machine})\n${tables.join('\n')}`)
}

function linesOf({ baseline, rows, notes = [], unit }: Comparison): string[] {
  const width = Math.max(...[baseline, ...rows].map(({ label }) => label.length))
  const lines = [baseline, ...rows].map(({ label, amount, goal, ratios }) => {
    const ratio = ratios ? median(ratios) : amount / baseline.amount
    const verdict = goal === undefined ? '' : `  ${ratio <= goal ? 'within' : 'OVER'} ${goal}×`
    const shown = unit ? `${amount.toFixed(1)} ${unit}` : seconds(amount)
    return `${label.padEnd(width)}  ${shown.padStart(9)}  ${ratio.toFixed(2)}×${verdict}${ratios ? spreadOf(ratios) : ''}`
  })
  return [...lines, ...notes]
}

/** How many milliseconds a run takes. One that does not pass exactly `tests` tests measures nothing, and throws. */
export async function time(project: Project, tests: number, options: RunOptions): Promise<number> {
  const start = performance.now()
  const run = await project.run({ deadline: DEADLINE_MILLISECONDS, ...options })
  const elapsed = performance.now() - start
  expect({ exitCode: run.exitCode, passed: run.json?.numPassedTests }, run.output).toEqual({
    exitCode: 0,
    passed: tests,
  })
  return elapsed
}

const ascending = (values: number[]): number[] => values.toSorted((a, b) => a - b)
const median = (values: number[]): number => ascending(values)[values.length >> 1]

/** The range that holds the true median in 19 cases of 20. With few rounds, that is all of them. */
function spreadOf(ratios: number[]): string {
  const dropped = Math.max(Math.floor(ratios.length / 2 - 0.98 * Math.sqrt(ratios.length)), 0)
  return `  (${ratios[dropped].toFixed(3)} to ${ratios.at(-1 - dropped).toFixed(3)}, ${ratios.length} rounds)`
}

/** The samples of each measure. They take turns, in an order that rotates, so that drift favours none. */
async function sample(rounds: number, measures: (() => Promise<number>)[]): Promise<number[][]> {
  const samples = measures.map((): number[] => [])
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < measures.length; turn++) {
      const at = (round + turn) % measures.length
      samples[at].push(await measures[at]())
    }
  }
  return samples
}

/** The median of each measure. */
export async function sideBySide(rounds: number, measures: (() => Promise<number>)[]): Promise<number[]> {
  return (await sample(rounds, measures)).map(median)
}

/**
 * For ratios near 1, which the machine's drift would hide: each case is divided by the baseline of its own round. The first
 * of `cases` is the baseline. `BENCH_ROUNDS` replaces `rounds`.
 */
export async function paired(
  rounds: number,
  cases: { label: string; goal?: number; measure(): Promise<number> }[],
): Promise<Comparison> {
  const samples = await sample(
    Number(process.env.BENCH_ROUNDS ?? rounds),
    cases.map(({ measure }) => measure),
  )
  const [baseline, ...rows] = cases.map(({ label, goal }, at) => ({
    label,
    goal,
    amount: median(samples[at]),
    ratios: at > 0 ? ascending(samples[at].map((each, round) => each / samples[0][round])) : undefined,
  }))
  return { baseline, rows }
}

/** Compares the time and the memory of two sizes. `measure` runs in a fresh process, as a real run does. */
export async function growth(
  sizes: number[],
  noun: string,
  measure: (size: number) => { milliseconds: number; megabytes: number },
): Promise<Comparison[]> {
  const megabytes: number[] = []
  const measures = sizes.map((size, at) => async () => {
    const result = measure(size)
    megabytes[at] = result.megabytes
    return result.milliseconds
  })
  const compare = ([small, large]: number[]): Comparison => ({
    baseline: { label: `${sizes[0]} ${noun}`, amount: small },
    rows: [{ label: `${sizes[1]} ${noun}`, amount: large, goal: 12 }],
  })
  return [compare(await sideBySide(3, measures)), { ...compare(megabytes), unit: 'MB' }]
}

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`
