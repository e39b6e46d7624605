import { type FileName, keyOf, type StatusEvent, type TestId } from '@aftertaste/core/model'
import { isUserError } from '@aftertaste/core/util'
import type { Experimenter, ExperimentPlan, ExperimentResult, PlannedFile } from '../experiment.ts'
import type { Driver, SuiteFile } from '../host.ts'
import type { RunOptions } from '../run-options.ts'
import { Meetings } from './meetings.ts'

/** What one run leaves for the result of an experiment. */
export type RunAudit = Omit<ExperimentResult, 'order' | 'strayErrors'>

/** Makes a run of `options.files` on a driver. */
type RunFiles = (options: RunOptions, driver: Driver) => Promise<RunAudit>

const NOTHING_RAN = { files: [], unusedRules: [], declaredOrder: [], declaredLocks: [] }

/**
 * Runs the experiments that the command asks for, inside one run of the host. Each is a run of its own, with new workers
 * and its own shared resources. `files` are those that the host selected, in its order.
 */
export async function serveExperiments(
  experimenter: Experimenter,
  { options, driver, files }: { options: RunOptions; driver: Driver; files: readonly SuiteFile[] },
  runFiles: RunFiles,
): Promise<void> {
  const byKey = new Map([...(await options.listAll()), ...files].map((file) => [keyOf(file), file]))
  let plan = await experimenter.next({
    root: options.root,
    files: [...new Set(files)].map(({ file, project }) => ({ file, project })),
    keepsOrder: options.keepsOrder,
    others: options.others.asked.length,
    isReusable: !driver.hasGlobalSetUp,
  })
  while (plan) {
    const [selected, reached] = [new Map<string, TestId>(), new Map<string, TestId>()]
    const onStatus = ({ test, status }: StatusEvent): void => {
      const known = status.state === 'waiting' ? selected : reached
      known.set(`${keyOf(test)}\0${test.position}`, test)
      if (status.state === 'done') experimenter.ended(test, status.outcome === 'passed')
    }
    const meetings = new Meetings()
    const workers = workersFor(plan)
    await driver.renew(workers)
    const own = optionsFor(plan, { ...options, settings: { ...options.settings, onStatus } }, byKey, meetings)
    const audit = await runFiles(own, driverFor(plan, withWorkers(driver, workers), meetings, experimenter)).catch(
      (error: unknown) => {
        if (!isUserError(error)) throw error
        return { ...NOTHING_RAN, errors: [error.message] }
      },
    )
    // The command may now reset the outside state, which no worker must be holding.
    await driver.renew(workers)
    const order = [...new Map([...reached, ...selected]).values()]
    plan = await experimenter.next({ ...audit, order, strayErrors: driver.takeStrayErrors() })
  }
}

function workersFor(plan: ExperimentPlan): number {
  if (plan.type === 'overlap') return Math.max(...plan.waves.map(({ length }) => length))
  return plan.type === 'parallel' ? plan.workers : 1
}

function optionsFor(
  plan: ExperimentPlan,
  options: RunOptions,
  byKey: ReadonlyMap<string, SuiteFile>,
  meetings: Meetings,
): RunOptions {
  const settings = { ...options.settings, deps: true, lastFailed: false, allowStdin: false, saveTimings: undefined }
  const base = { ...options, keepsOrder: true, shard: undefined, bails: false, watch: false, afterChange: false }
  const find = (name: FileName): SuiteFile[] => [byKey.get(keyOf(name)) ?? []].flat()
  const meet = (name: FileName): Promise<void> => meetings.meet(name)
  if (plan.type === 'parallel') {
    const rules = [...settings.rules, ...plan.rules]
    return { ...base, settings: { ...settings, rules }, files: plan.files.flatMap(find), experiment: { meet } }
  }
  // The source cannot show which tests are at the chosen positions, so only loading may tell what they pull in.
  const narrowed = (planned: PlannedFile): SuiteFile[] =>
    find(planned).map((file) =>
      Array.isArray(planned.tests) ? { ...file, filter: { ...file.filter, opaque: true, keepsSome: true } } : file,
    )
  const isSerial = plan.type === 'serial'
  const planned = isSerial ? plan.files : plan.waves.flat()
  const isByPosition = planned.some(({ tests }) => Array.isArray(tests))
  return {
    ...base,
    settings: {
      ...settings,
      patterns: isByPosition ? [] : [...settings.patterns, ...((isSerial && plan.patterns) || [])],
    },
    files: isSerial
      ? plan.files.flatMap(narrowed)
      : plan.waves.flatMap((wave, stage) => wave.flatMap(narrowed).map((file) => ({ ...file, stage }))),
    experiment: {
      meet,
      config: { chosen: Object.fromEntries(planned.map((file) => [keyOf(file), file.tests])), meets: !isSerial },
    },
  }
}

/** The host's driver, with the files of a wave in `meetings`. It starts no file once the command has gone. */
function driverFor(plan: ExperimentPlan, driver: Driver, meetings: Meetings, experimenter: Experimenter): Driver {
  const staggered = plan.type === 'overlap' && plan.isStaggered ? plan.waves.flat() : []
  const leads = new Map(staggered.map((file) => [keyOf(file), Array.isArray(file.tests) ? file.tests.length >> 1 : 0]))
  const start: Driver['start'] = (files, mode) => {
    if (experimenter.isGone) return files.map(async () => undefined)
    for (const file of files) meetings.join(file, leads.get(keyOf(file)))
    return driver.start(files, mode).map((result, at) => result.finally(() => meetings.leave(files[at] as SuiteFile)))
  }
  return Object.create(driver, { start: { value: start } })
}

export function withWorkers(driver: Driver, workers: number): Driver {
  return Object.create(driver, { workers: { value: () => workers } })
}
