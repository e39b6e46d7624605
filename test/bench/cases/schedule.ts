import type { Files, Host } from '../../harness/index.ts'
import { benchmark, SCALE, seconds, time } from '../benchmark.ts'

interface Job {
  name: string
  milliseconds: number
  needs: Job[]
}

const WORKERS = 4
const GOAL = 1.15

/** Stages, and how many tenths of a second each of their files waits. A file needs every file of the stage before. */
const SHAPES: Record<string, number[][]> = {
  'long-chain': [[12], [20], [8], [16], [10], [22], [12]],
  'quick-chain': [[6], [8], [5], [9], [7]],
  'slow-chain': [[26], [9], [24]],
  'short-chain': [[18], [7]],
  'wide-diamond': [[10], [22, 8, 15, 11, 18], [9]],
  'narrow-diamond': [[16], [28, 7], [12]],
  'double-diamond': [[8], [14, 19], [6], [10, 17], [8]],
  loose: [[25, 13, 9, 8, 6]],
}

const JOBS = Object.entries(SHAPES).flatMap(([shape, stages]) => {
  let needs: Job[] = []
  return stages.flatMap((tenths, stage) => {
    needs = tenths.map((each, index) => ({
      name: `${shape}-${stage}-${index}`,
      milliseconds: each * 100 * SCALE,
      needs,
    }))
    return needs
  })
})

function filesOf(jobs: Job[]): Files {
  return Object.fromEntries(
    jobs.map(({ name, milliseconds, needs }) => {
      const test = `it('${name}', () => sleep(${milliseconds}), 60_000)`
      const files = JSON.stringify(needs.map((need) => `./${need.name}.test.ts`))
      return [`${name}.test.ts`, needs.length > 0 ? `after({ files: ${files} }, () => { ${test} })` : test]
    }),
  )
}

const undeclared = (job: Job): Job => ({ ...job, needs: [] })
const empty = (count: number): Job[] => JOBS.slice(0, count).map((job) => ({ ...undeclared(job), milliseconds: 0 }))

/** The host alone, with no aftertaste. */
const timeHost = (host: Host, jobs: Job[], workers: number | 'serial'): Promise<number> =>
  time(host.project(filesOf(jobs), { setup: 'none' }), jobs.length, { workers })

/** What one more empty file costs with no other running, and what a run costs besides its files. */
async function startUpOf(host: Host): Promise<{ perFile: number; perRun: number }> {
  const one = await timeHost(host, empty(1), 1)
  const perFile = ((await timeHost(host, empty(JOBS.length), 1)) - one) / (JOBS.length - 1)
  return { perFile, perRun: (await timeHost(host, empty(WORKERS), WORKERS)) - perFile }
}

benchmark('schedule', async (host) => {
  const serial = await timeHost(host, JOBS.map(undeclared), 'serial')
  const { perFile, perRun } = await startUpOf(host)
  const cost = (job: Job): number => job.milliseconds + perFile
  const pathTo = (job: Job): number => cost(job) + Math.max(0, ...job.needs.map(pathTo))
  const criticalPath = Math.max(...JOBS.map(pathTo))
  const share = JOBS.reduce((total, job) => total + cost(job), 0) / WORKERS

  const project = host.project(filesOf(JOBS))
  const timeOrdered = () => time(project, JOBS.length, { workers: WORKERS })
  return [
    {
      baseline: { label: 'best possible', amount: perRun + Math.max(criticalPath, share) },
      rows: [
        { label: 'first run, with no cache', amount: await timeOrdered(), goal: GOAL },
        { label: 'second run', amount: await timeOrdered(), goal: GOAL },
        { label: "the host's serial mode", amount: serial },
      ],
      notes: [
        `${JOBS.length} files, ${WORKERS} workers. Critical path ${seconds(criticalPath)}, work over workers ${seconds(share)}.`,
        `Both include the host's ${seconds(perFile)} a file. The best possible adds its ${seconds(perRun)} a run.`,
      ],
    },
  ]
})
