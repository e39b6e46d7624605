import { expect } from 'vitest'
import type { Project } from '../../harness/index.ts'
import { benchmark, SCALE, seconds, time } from '../benchmark.ts'
import { filesOf, type Job, startUpOf, sum } from '../waiting-files.ts'

const FILES = 200
const SHARDS = 8

/** The file of rank r waits in proportion to 1 / r^0.8. The step of 73 parts the ranks from the order of the names. */
const JOBS: Job[] = Array.from({ length: FILES }, (_, at) => ({
  name: `f${String(at).padStart(3, '0')}`,
  milliseconds: Math.round((8000 * SCALE) / (1 + ((at * 73) % FILES)) ** 0.8),
}))

/** Runs each shard in turn, on one worker. */
async function slowestShardOf(project: Project): Promise<number> {
  const times = []
  let passed = 0
  for (let index = 1; index <= SHARDS; index++) {
    const start = performance.now()
    const run = await project.run({ args: [`--shard=${index}/${SHARDS}`], deadline: 600_000 })
    times.push(performance.now() - start)
    expect(run.exitCode, run.output).toBe(0)
    passed += run.json?.numPassedTests ?? 0
  }
  expect(passed).toBe(FILES)
  return Math.max(...times)
}

benchmark('shards', async (host) => {
  const { perFile, perRun } = await startUpOf(host, 1)
  const costs = JOBS.map(({ milliseconds }) => milliseconds + perFile)
  const project = host.project(filesOf(JOBS), { config: { timings: 'timings.json' } })
  await time(project, FILES, { cli: true, args: ['--save-timings', 'timings.json'], workers: 2 })
  return [
    {
      baseline: { label: 'best possible', amount: perRun + Math.max(...costs, sum(costs) / SHARDS) },
      rows: [
        { label: 'slowest shard, with timings', amount: await slowestShardOf(project), goal: 1.1 },
        {
          label: "slowest shard of the host's split",
          amount: await slowestShardOf(host.project(filesOf(JOBS), { setup: 'none' })),
        },
      ],
      notes: [
        `${FILES} files, ${SHARDS} shards of one worker. Longest file ${seconds(Math.max(...costs))}, all ${seconds(sum(costs))}.`,
        `Both include the host's ${seconds(perFile)} a file. The best possible adds its ${seconds(perRun)} a run.`,
      ],
    },
  ]
})
