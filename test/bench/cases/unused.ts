import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { benchmark, paired, scaled, sideBySide, time } from '../benchmark.ts'
import { plainSuite, TESTS_PER_FILE } from '../suites.ts'

const FILES = scaled(60)
const ROUNDS = 41
const WORKERS = 2

/** In megabytes: the resident memory of all that this process has started, apart from `ps` itself. */
async function memoryOfDescendants(): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=,comm='])
  const processes = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
  const family = new Set([String(process.pid)])
  let kilobytes = 0
  for (const member of family) {
    for (const [pid, , size] of processes.filter(([, parent, , name]) => parent === member && name !== 'ps')) {
      family.add(pid)
      kilobytes += Number(size)
    }
  }
  return kilobytes / 1024
}

/** Watching slows the run, so it is not the one that is timed. */
async function peakOf(run: () => Promise<unknown>): Promise<number> {
  let isOver = false
  const ended = run().finally(() => {
    isOver = true
  })
  let peak = 0
  while (!isOver) peak = Math.max(peak, await memoryOfDescendants())
  await ended
  return peak
}

benchmark('unused', async (host) => {
  const files = plainSuite(FILES)
  const runs = [host.project(files, { setup: 'none' }), host.project(files)].map(
    (project) => () => time(project, FILES * TESTS_PER_FILE, { workers: WORKERS }),
  )
  const [hostPeak, ourPeak] = await sideBySide(
    1,
    runs.map((run) => () => peakOf(run)),
  )
  return [
    await paired(ROUNDS, [
      { label: `the host alone, ${FILES} files`, measure: runs[0] },
      { label: 'with aftertaste', goal: 1.03, measure: runs[1] },
    ]),
    {
      baseline: { label: 'its peak memory', amount: hostPeak },
      rows: [{ label: 'with aftertaste', amount: ourPeak, goal: 1.1 }],
      unit: 'MB',
    },
  ]
})
