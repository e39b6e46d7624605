import { JEST } from '../../versions.ts'
import { loadFromJest } from './packages.ts'
import { type Scheduler, type StartRun, sampleScheduler } from './scheduler.ts'
import { type ChangedFiles, searchSource } from './search.ts'

/** Hooks into Jest's watch mode. A watch plugin will not do, as it can start a run only when a key is pressed. */
export interface WatchHooks {
  /** At the start, and after each change just before Jest starts a run for it. */
  onFileChange(roots: string[]): void
  shouldRunTestSuite(): Promise<boolean>
  onTestRunComplete(startRun: StartRun): void
  /** May add to the files that count as changed. */
  changed(found: ChangedFiles): ChangedFiles
}

interface Subscriber {
  onFileChange(listener: (change: { projects: { config: { roots: string[] } }[] }) => void): void
  shouldRunTestSuite(listener: () => Promise<boolean>): void
  onTestRunComplete(listener: () => void): void
}

type JestHook = { getSubscriber?(): Subscriber }
type ChangedFilesModule = { getChangedFilesForRoots(roots: string[], options: object): Promise<ChangedFiles> }

/** Call before Jest's watch mode starts. */
export async function hookWatchMode(globalConfig: object, hooks: WatchHooks): Promise<void> {
  const sample = await sampleScheduler(globalConfig)
  const jestHook = loadFromJest<{ JestHook?: { prototype: JestHook } }>('jest-watcher').JestHook?.prototype ?? {}
  const { getSubscriber } = jestHook
  const { findTestRelatedToChangedFiles: findRelated } = searchSource().prototype
  if (!sample?._context || !getSubscriber || !findRelated) throw JEST.lacks('its watch mode is not as expected')

  const scheduler: Scheduler = Object.getPrototypeOf(sample)
  const { scheduleTests } = scheduler
  let startRun: StartRun = () => Promise.reject(JEST.lacks('its watch mode cannot be asked for a run'))
  scheduler.scheduleTests = function (...args) {
    startRun = this._context?.startRun ?? startRun
    return scheduleTests.apply(this, args)
  }
  searchSource().prototype.findTestRelatedToChangedFiles = function (changed, ...rest) {
    return findRelated.call(this, hooks.changed(changed), ...rest)
  }
  jestHook.getSubscriber = function () {
    jestHook.getSubscriber = getSubscriber
    const subscriber = getSubscriber.call(this)
    subscriber.onFileChange(({ projects }) => hooks.onFileChange(projects.flatMap(({ config }) => config.roots)))
    subscriber.shouldRunTestSuite(() => hooks.shouldRunTestSuite())
    subscriber.onTestRunComplete(() => hooks.onTestRunComplete(startRun))
    return subscriber
  }
}

/** What differs from the last commit, or `undefined` if there is no repository to ask. */
export async function changedFilesIn(roots: string[]): Promise<ReadonlySet<string> | undefined> {
  const found = loadFromJest<ChangedFilesModule>('jest-changed-files').getChangedFilesForRoots(roots, {})
  const { changedFiles, repos = {} } = await found.catch((): Partial<ChangedFiles> => ({}))
  return Object.values(repos).some(({ size }) => size > 0) ? changedFiles : undefined
}
