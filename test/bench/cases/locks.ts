import { benchmark, SCALE, seconds, sideBySide, time } from '../benchmark.ts'
import { filesOf, type Job, startUpOf, sum, timeHost } from '../waiting-files.ts'

const FILES = 48
const WORKERS = 4
const ROUNDS = 3
const GOAL = 1.15

/** Every third file holds the lock. Each waits between 0.6 and 1.8 seconds. */
const JOBS: Job[] = Array.from({ length: FILES }, (_, at) => ({
  name: `${at % 3 === 0 ? 'db' : 'free'}-${at}`,
  milliseconds: (600 + ((at * 7) % 13) * 100) * SCALE,
}))

benchmark('locks', async (host) => {
  const { perFile, perRun } = await startUpOf(host, WORKERS)
  const locked = JOBS.filter(({ name }) => name.startsWith('db'))
  // A file needs no lock to load, so only the first holder's start-up is on the path.
  const lockedPath = perFile + sum(locked.map(({ milliseconds }) => milliseconds))
  const share = sum(JOBS.map(({ milliseconds }) => milliseconds + perFile)) / WORKERS
  const config = { rules: [{ tests: { files: 'db-*' }, lock: 'db' }] }
  const timeLocked = () => time(host.project(filesOf(JOBS), { config }), FILES, { workers: WORKERS })
  const [withLock] = await sideBySide(ROUNDS, [timeLocked])
  return [
    {
      baseline: { label: 'best possible', amount: perRun + Math.max(lockedPath, share) },
      rows: [
        { label: 'with the lock', amount: withLock, goal: GOAL },
        { label: "the host's serial mode", amount: await timeHost(host, JOBS, 'serial') },
      ],
      notes: [
        `${FILES} files, ${WORKERS} workers. The holders in a row ${seconds(lockedPath)}, work over workers ${seconds(share)}.`,
        `The host takes ${seconds(perFile)} a file. The best possible adds its ${seconds(perRun)} a run.`,
      ],
    },
  ]
})
