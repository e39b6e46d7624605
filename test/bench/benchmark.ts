import { availableParallelism, cpus, loadavg } from 'node:os'
import { expect } from 'vitest'
import { forEachHost, type Host, type Project, type RunOptions } from '../harness/index.ts'

export interface Row {
  label: string
  milliseconds: number
  /** The highest acceptable ratio to the baseline. */
  goal?: number
}

export interface Comparison {
  baseline: Row
  rows: Row[]
  notes?: string[]
}

/** `BENCH_SCALE=0.1` shrinks every case, to check that it works. The ratios then mean little. */
export const SCALE = Number(process.env.BENCH_SCALE ?? 1)

const DEADLINE_MILLISECONDS = 300_000

/** Declares a case, which is measured and printed for each host in turn. */
export function benchmark(name: string, measure: (host: Host) => Promise<Comparison>): void {
  forEachHost(name, async (host) => {
    const machine = `${availableParallelism()} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}, Node ${process.version}`
    const { baseline, rows, notes = [] } = await measure(host)
    const width = Math.max(...[baseline, ...rows].map(({ label }) => label.length))
    const lines = [baseline, ...rows].map(({ label, milliseconds, goal }) => {
      const ratio = milliseconds / baseline.milliseconds
      const verdict = goal === undefined ? '' : `  ${ratio <= goal ? 'within' : 'OVER'} ${goal}×`
      return `${label.padEnd(width)}  ${seconds(milliseconds).padStart(8)}  ${ratio.toFixed(2)}×${verdict}`
    })
    console.log([`\n${name} (${host.label}; ${machine})`, ...lines, ...notes].join('\n  '))
  })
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

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`
