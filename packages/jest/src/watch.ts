import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Rerun, requestRerun, type Watcher } from '@aftertaste/coordinator/command'
import { SerialQueue } from '@aftertaste/coordinator/util'
import { defaultSequencer } from './main/private-api/packages.ts'
import type { StartRun } from './main/private-api/scheduler.ts'
import type { ChangedFiles } from './main/private-api/search.ts'
import { changedFilesIn, hookWatchMode, type WatchHooks } from './main/private-api/watch-mode.ts'

export interface WatchConfig {
  readonly rootDir: string
  readonly watch: boolean
  readonly watchAll: boolean
  readonly testPathPatterns?: { isSet(): boolean }
  /** What Jest 29 has in place of `testPathPatterns`. */
  readonly testPathPattern?: string
}

const WHOLE = { watch: false, watchAll: true, onlyChanged: false, passWithNoTests: true }
const CHANGED = { watch: true, watchAll: false, onlyChanged: true }
/** One save often comes as two changes. This is how long a run waits for the second, in milliseconds. */
const SETTLING = 150
/**
 * How many runs in a row may be caused by changes made during the previous run. Without a limit, tests that write files
 * would rerun for ever.
 */
const MAX_FOLLOW_UPS = 2

/** Puts `watcher` in charge of Jest's watch mode. Resolves with the config that Jest should start with. */
export async function driveWatchMode<Config extends WatchConfig>(config: Config, watcher: Watcher): Promise<Config> {
  await hookWatchMode(config, new Runs(config, watcher))
  const inert = { testSequencer: defaultSequencer(), reporters: [], testResultsProcessor: undefined, json: false }
  return Object.freeze({ ...config, ...WHOLE, ...inert })
}

/**
 * Starts every run of watch mode. Left to itself, Jest drops a change that comes during a run, and never runs again
 * after a run has thrown. Jest's own first run is kept empty, and serves only to get hold of `startRun`.
 */
class Runs implements WatchHooks {
  private readonly config: WatchConfig
  private readonly watcher: Watcher
  private readonly queue = new SerialQueue()
  private startRun: StartRun | undefined
  private roots: string[] = []
  private completed = 0
  private changes = 0
  private followUps = 0
  /** False for a run that is to stay empty. */
  private isWanted = Promise.resolve(false)
  /** Whether the current run may have read files already. */
  private isUnderWay = false
  /** The files that differed from the last commit, before this run and in it. Unset if every save runs every file. */
  private differing: { before: ReadonlySet<string>; now: ReadonlySet<string> } | undefined

  constructor(config: WatchConfig, watcher: Watcher) {
    this.config = config
    this.watcher = watcher
  }

  onFileChange(roots: string[]): void {
    this.roots = roots
    this.watcher.tell({ type: 'deleted' })
    if (!this.startRun) return
    if (!this.queue.isBusy) this.followUps = 0
    else if (this.isUnderWay && !this.queue.has('change') && ++this.followUps > MAX_FOLLOW_UPS) return
    this.changes++
    this.queue.add('change', () => this.runChanged())
  }

  shouldRunTestSuite(): Promise<boolean> {
    return this.isWanted
  }

  onTestRunComplete(startRun: StartRun): void {
    this.completed++
    if (this.startRun) return
    // Jest is not done with its first run until this call returns.
    setImmediate(() => {
      this.startRun = startRun
      this.queue.add('first', () => this.runFirst())
      this.watcher.serve((rerun) => this.queue.add(JSON.stringify(rerun), () => this.rerun(rerun)))
    })
  }

  /** Also counts as changed a file that was reverted to its committed state, which Jest would not. */
  changed(found: ChangedFiles): ChangedFiles {
    if (!this.differing) return found
    this.differing.now = found.changedFiles
    return { ...found, changedFiles: new Set([...found.changedFiles, ...this.differing.before]) }
  }

  private async runFirst(): Promise<void> {
    // As in Jest's own watch mode, paths on the command line are all run on every change.
    const { watchAll, testPathPatterns, testPathPattern } = this.config
    const runsAll = watchAll || testPathPatterns?.isSet() || testPathPattern
    const [changed] = await Promise.all([runsAll ? undefined : changedFilesIn(this.roots), this.run({})])
    this.differing = changed && { before: changed, now: changed }
  }

  private async runChanged(): Promise<void> {
    const { changes, differing } = this
    const isLatest = sleep(SETTLING).then(() => this.changes === changes)
    await this.run(differing ? CHANGED : {}, isLatest)
    if (differing && (await isLatest)) differing.before = differing.now
  }

  private rerun(rerun: Rerun): Promise<void> {
    requestRerun(rerun)
    this.followUps = 0
    const paths = rerun.files?.map(({ file }) => join(this.config.rootDir, file))
    return this.run(paths ? { runTestsByPath: true, nonFlagArgs: [...new Set(paths)] } : {})
  }

  private async run(overrides: object, isWanted = Promise.resolve(true)): Promise<void> {
    const { completed } = this
    this.isUnderWay = false
    this.isWanted = isWanted.then((wanted) => (this.isUnderWay = wanted))
    await this.startRun?.(Object.freeze({ ...this.config, ...WHOLE, ...overrides }))
    if (this.completed === completed) process.exit(1)
    this.watcher.tell({ type: 'idle' })
  }
}
