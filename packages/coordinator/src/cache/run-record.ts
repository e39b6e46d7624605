import { type FileResult, hasFailure, keyOfResult, type RunEnding } from '../results.ts'
import { isFilteredByHost, type RunOptions } from '../run-options.ts'
import { onExit } from '../util/exit.ts'
import { processWide } from '../util/process-wide.ts'
import type { History, Recorded } from './history.ts'

const FAILED_ELSEWHERE = 'an earlier run failed outside any test'

/** Keeps one run on record, so that `--last-failed` finds something to run after any run that failed. */
export class RunRecord {
  private readonly history: History
  private readonly options: RunOptions
  private opened: readonly Recorded[] = []
  private files: readonly Recorded[] = []
  private isPlaced = false

  constructor(history: History, options: RunOptions) {
    this.history = history
    this.options = options
  }

  open(files: readonly Recorded[]): void {
    this.opened = files
    this.history.open(files)
  }

  /** `lost` are the files whose worker stopped. `isFull` is whether the run was asked for the whole suite. */
  close({ results, isInterrupted, strayErrors = [] }: RunEnding, lost: readonly Recorded[], isFull: boolean): void {
    this.files = [...this.opened, ...results]
    const blamed = ({ file }: { file: string | undefined }): readonly Recorded[] => {
      const named = this.files.filter((name) => name.file === file)
      return named.length > 0 ? named : this.files
    }
    // A worker's death also shows as an error with no file, which must not put the blame on every file.
    const strays = strayErrors.filter(({ file }) => file !== undefined || lost.length === 0)
    const unplaced = [
      ...[...new Set(strays.flatMap(blamed))].map((name) => [name, 'an earlier run had an unhandled error'] as const),
      ...lost.map((name) => [name, 'a worker stopped in an earlier run'] as const),
    ]
    const isFiltered = isFilteredByHost(this.options)
    this.history.record(results, { opened: this.opened, unplaced, isFiltered, isFull: isFull && !isInterrupted })
    this.isPlaced = unplaced.length > 0 || results.some(hasFailure)
    if (!isInterrupted) return
    const hasEnded = ({ tests }: FileResult): boolean => tests.length > 0 && !tests.some((test) => test.isUnfinished)
    const ended = new Set(this.isPlaced ? results.filter(hasEnded).map(keyOfResult) : [])
    this.history.suspect(
      this.files.filter((name) => !ended.has(keyOfResult(name))),
      'an earlier run was cut short',
    )
  }

  /**
   * Calls `fail` if the process exits with an error. The global set-up can fail the process before `open`, and coverage
   * thresholds or the tear-down after `close`.
   */
  failOnExitCode(): void {
    lastRun().record = this
  }

  /** Records that the run has failed. If no file is known to be at fault, all its files become suspects. */
  fail(): void {
    if (this.isPlaced) return
    this.isPlaced = true
    const { files, others } = this.options
    this.history.suspect(this.files.length > 0 ? this.files : [...files, ...others.asked], FAILED_ELSEWHERE)
  }
}

function lastRun(): { record?: RunRecord } {
  return processWide('lastRun', () => {
    const last: { record?: RunRecord } = {}
    onExit((code) => (code !== 0 || process.exitCode) && last.record?.fail())
    return last
  })
}
