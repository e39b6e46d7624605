// Suites whose tests only wait, so that the best possible time can be worked out, and two cores can run more workers.
import type { Files, Host } from '../harness/index.ts'
import { time } from './benchmark.ts'

export interface Job {
  name: string
  milliseconds: number
  needs?: Job[]
}

const SAMPLE_SIZE = 40

export function filesOf(jobs: Job[]): Files {
  return Object.fromEntries(
    jobs.map(({ name, milliseconds, needs = [] }) => {
      const test = `it('${name}', () => sleep(${milliseconds}), 60_000)`
      const files = JSON.stringify(needs.map((need) => `./${need.name}.test.ts`))
      return [`${name}.test.ts`, needs.length > 0 ? `after({ files: ${files} }, () => { ${test} })` : test]
    }),
  )
}

/** The host alone, with no aftertaste and so no dependencies. */
export function timeHost(host: Host, jobs: Job[], workers: number | 'serial'): Promise<number> {
  const files = filesOf(jobs.map((job) => ({ ...job, needs: [] })))
  return time(host.project(files, { setup: 'none' }), jobs.length, { workers })
}

/** What one more empty file costs with no other running, and what a run on `workers` costs besides its files. */
export async function startUpOf(host: Host, workers: number): Promise<{ perFile: number; perRun: number }> {
  const empty = (length: number): Job[] => Array.from({ length }, (_, at) => ({ name: `f${at}`, milliseconds: 0 }))
  const one = await timeHost(host, empty(1), 1)
  const perFile = ((await timeHost(host, empty(SAMPLE_SIZE), 1)) - one) / (SAMPLE_SIZE - 1)
  return { perFile, perRun: (await timeHost(host, empty(workers), workers)) - perFile }
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
