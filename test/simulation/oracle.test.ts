import { Dispatch } from '@aftertaste/coordinator/scheduler/dispatch'
import { JobQueue } from '@aftertaste/coordinator/scheduler/jobs'
import fc from 'fast-check'
import { afterEach, expect, it, vi } from 'vitest'
import { RecomputedDispatch } from './oracle/dispatch.ts'
import { RecomputedJobs } from './oracle/jobs.ts'
import { unrulySuite } from './random-suites.ts'
import { simulate } from './toy-host.ts'

// The files in oracle/ work out everything anew from the state of the files. The scheduler must agree after every event.

const RUNS = { seed: Number(process.env.PROPERTY_SEED ?? 20261224), numRuns: Number(process.env.PROPERTY_RUNS ?? 200) }

const names = (testFiles) => [...new Set([...testFiles].map(({ file }) => file.file))].sort()
const positions = (tests) => [...tests].map(({ position }) => position).sort()

/** The oracle tries each glob on every file, so it checks the index of files too. */
function recompute({ suite, priorities }, keepsOrder = false) {
  const coveredBy = ({ covers }) => suite.testFiles.filter(({ file }) => covers(file))
  return new RecomputedJobs(
    Object.assign(Object.create(suite), { coveredBy }),
    keepsOrder ? undefined : priorities.durationOf,
  )
}

/** `side` reads one of the two. */
function describeFile(testFile, suite, side) {
  const job = side.jobOf(testFile)
  const { tests, pulledIn, dependencies } = side.tests.selectedIn(testFile)
  return {
    tests: positions(tests),
    pulledIn: positions(pulledIn),
    job: { files: names(job.testFiles), isReady: job.isReady, isCyclic: job.isCyclic },
    priority: job.isReady && side.priorityOf(testFile),
    waits: [...dependencies].map(([dependency, isSure]) => ({
      type: dependency.type,
      isSure,
      ...side.waitOf(testFile, dependency),
    })),
    problems:
      testFile.isLoaded && suite.dependenciesOf(testFile).map((each) => side.waits.problem(testFile, each)?.message),
  }
}

function describeWait(pending, direct, gaps, settlement) {
  return {
    pending: names(pending),
    direct: names(direct),
    gaps: names(gaps),
    settlement: direct.length === 0 && settlement,
  }
}

function describeQueue(queue) {
  const { neededTests: tests, prerequisites: waits, suite } = queue
  const side = {
    tests,
    waits,
    jobOf: (testFile) => queue.jobOf(testFile),
    priorityOf: (testFile) => queue.priorities.of(testFile),
    waitOf(testFile, dependency) {
      const wait = waits.of(testFile, dependency)
      return describeWait(wait.pending, [...wait.filesThatAre('direct')], wait.gaps, wait.settlement)
    },
  }
  return {
    files: Object.fromEntries([...tests.files].map((each) => [each.file.file, describeFile(each, suite, side)])),
    shortfalls: names(tests.shortfalls),
    probes: names([...queue.probeSets()].flatMap((files) => [...files])),
  }
}

function describeOracle(oracle, suite) {
  const { neededTests: tests, waits, jobs } = oracle
  const side = {
    tests,
    waits,
    jobOf: (testFile) => jobs.get(testFile),
    priorityOf: (testFile) => ({ urgency: jobs.get(testFile).urgency, stage: jobs.get(testFile).stage }),
    waitOf(testFile, dependency) {
      const { pending, direct, gaps, settlement } = waits.of(testFile, dependency)
      return describeWait(pending, direct, gaps, settlement)
    },
  }
  return {
    files: Object.fromEntries([...tests.needed].map((each) => [each.file.file, describeFile(each, suite, side)])),
    shortfalls: names(tests.shortfalls()),
    probes: names(oracle.probes),
  }
}

afterEach(() => vi.restoreAllMocks())

it('after every event, the jobs and the files that start are those that working out everything anew gives', async () => {
  const seen = { updates: 0, cycles: 0, probes: 0, shortfalls: 0, gaps: 0, starts: 0 }
  const { update } = JobQueue.prototype
  vi.spyOn(JobQueue.prototype, 'update').mockImplementation(function () {
    const changes = update.call(this)
    const expected = describeOracle(recompute(this), this.suite)
    expect(describeQueue(this)).toEqual(expected)
    const files = Object.values(expected.files)
    seen.updates++
    seen.cycles += Number(files.some(({ job }) => job.isCyclic && job.isReady))
    seen.gaps += Number(files.some(({ waits }) => waits.some(({ pending, direct }) => pending.length > direct.length)))
    seen.probes += Number(expected.probes.length > 0)
    seen.shortfalls += Number(expected.shortfalls.length > 0)
    return changes
  })
  const { starts } = Dispatch.prototype
  vi.spyOn(Dispatch.prototype, 'starts').mockImplementation(function* (requested) {
    const oracle = recompute(this.queue, this.keepsOrder)
    const { busy } = this.open
    const isOverLimit = [...busy.values()].includes('together')
    const expected = isOverLimit ? [] : new RecomputedDispatch(oracle, this.driver, new Set(busy.keys()), true).starts()
    // Probes have no order among themselves. The oracle also ranks files against probes, and against other pools.
    const idle = [...oracle.jobs]
      .filter(([{ phase }, { isReady }]) => phase === 'idle' && isReady)
      .map(([each]) => each)
    const isExact =
      [...oracle.probes].filter(({ phase }) => phase === 'idle').length <= 1 &&
      !idle.some((each) => oracle.probes.has(each)) &&
      new Set(idle.map(({ file }) => this.driver.poolOf(file))).size <= 1
    const actual = []
    for (const start of starts.call(this, requested)) {
      actual.push(start)
      yield start
    }
    // Nor have the files of one job.
    const jobOf = (testFile) => (oracle.probes.has(testFile) ? [testFile] : oracle.jobs.get(testFile).testFiles)
    const shown = (list) => list.map(({ testFiles, mode }) => `${mode} ${names(jobOf(testFiles[0]))}`).sort()
    if (isExact) expect(shown(actual)).toEqual(shown(expected))
    else expect(actual.length > 0).toBe(expected.length > 0)
    seen.starts += isExact ? actual.length : 0
  })

  await fc.assert(
    fc.asyncProperty(unrulySuite, fc.infiniteStream(fc.nat(999)), async ({ files, options }, dice) => {
      const { problems } = await simulate(files, { ...options, roll: (sides) => dice.next().value % sides })
      expect(problems.filter((problem) => !problem.includes('did not wait for'))).toEqual([])
    }),
    RUNS,
  )
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(0)
})
