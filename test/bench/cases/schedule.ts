import type { Project } from '../../harness/index.ts'
import { benchmark, SCALE, seconds, sideBySide, time } from '../benchmark.ts'
import { filesOf, type Job, startUpOf, sum, timeHost } from '../waiting-files.ts'

const WORKERS = 4
const ROUNDS = 3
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

benchmark('schedule', async (host) => {
  const serial = await timeHost(host, JOBS, 'serial')
  const { perFile, perRun } = await startUpOf(host, WORKERS)
  const cost = (job: Job): number => job.milliseconds + perFile
  const pathTo = (job: Job): number => cost(job) + Math.max(0, ...(job.needs ?? []).map(pathTo))
  const criticalPath = Math.max(...JOBS.map(pathTo))
  const share = sum(JOBS.map(cost)) / WORKERS

  const timeIn = (project: Project, env = {}) => time(project, JOBS.length, { workers: WORKERS, env })
  const used = host.project(filesOf(JOBS))
  await timeIn(used, { AFTERTASTE_SAVE_TIMINGS: 'timings.json' })
  const withTimings = { ...filesOf(JOBS), 'timings.json': used.read('timings.json') }
  const [first, timed, later] = await sideBySide(ROUNDS, [
    () => timeIn(host.project(filesOf(JOBS))),
    () => timeIn(host.project(withTimings, { config: { timings: 'timings.json' } })),
    () => timeIn(used),
  ])
  return [
    {
      baseline: { label: 'best possible', amount: perRun + Math.max(criticalPath, share) },
      rows: [
        { label: 'first run, with no cache', amount: first, goal: GOAL },
        { label: 'first run, with timings', amount: timed, goal: 1.1 },
        { label: 'later run', amount: later, goal: GOAL },
        { label: "the host's serial mode", amount: serial },
      ],
      notes: [
        `${JOBS.length} files, ${WORKERS} workers. Critical path ${seconds(criticalPath)}, work over workers ${seconds(share)}.`,
        `Both include the host's ${seconds(perFile)} a file. The best possible adds its ${seconds(perRun)} a run.`,
      ],
    },
  ]
})
