import { join } from 'node:path'
import { type FileName, keyOf } from '@aftertaste/core/model'
import { groupBy } from '@aftertaste/core/util'
import { isSilenced } from '../command.ts'
import { type FileResult, type HostTestResult, hasFailure, keyOfResult } from '../results.ts'
import { isFile } from '../util/disk.ts'
import { type Failures, type FileHistory, missingTests, nextEntry } from './file-history.ts'
import { readEntries, writeEntries } from './history-store.ts'
import { type LastResult, unpackRun } from './last-run.ts'
import type { StableName } from './namesakes.ts'
import { cachePath } from './path.ts'

export type { LastResult } from './last-run.ts'

/** Identifies a file's run, or its type check, in the history. */
export type Recorded = Parameters<typeof keyOfResult>[0]

/** What a run records apart from its results. */
export interface Remarks {
  /** The files that `open` was called for. */
  readonly opened?: readonly Recorded[]
  /** Files that failed, or may have, in a way that no result shows. Each comes with a clause that describes how. */
  readonly unplaced?: readonly (readonly [Recorded, why: string])[]
  /** Whether the host's own filters may have left tests out. Default: true. */
  readonly isFiltered?: boolean
  /** Whether the run was of the whole suite. */
  readonly isFull?: boolean
}

const UNENDED = 'an earlier run did not end'

/**
 * The failures and timings of earlier runs. This is a cache: if it is damaged, it reads as empty and nothing throws.
 */
export class History {
  private readonly root: string
  private readonly host: string
  private loaded: Map<string, FileHistory> | undefined

  constructor(root: string, host: string) {
    this.root = root
    this.host = host
  }

  /** No earlier run is on record. */
  get isEmpty(): boolean {
    return this.entries.size === 0
  }

  /** The files with a failure on record. */
  get failing(): FileName[] {
    const keys = [...this.entries].filter(([, { failed, open }]) => failed || open).map(([key]) => key.split('\0'))
    return keys.map(([project = '', file = '']) => ({ project, file }))
  }

  /** The files with a failure on record that are missing from the disk. */
  get gone(): FileName[] {
    return this.failing.filter(({ file }) => !isFile(join(this.root, file)))
  }

  has(name: Recorded): boolean {
    return this.entries.has(keyOfResult(name))
  }

  /** In milliseconds. */
  durationOf(name: FileName): number | undefined {
    return this.entries.get(keyOf(name))?.timing?.duration
  }

  /** The tests that failed or were blocked and have not passed since. */
  failedIn(name: Recorded): Failures | undefined {
    const entry = this.entries.get(keyOfResult(name))
    return entry?.open ? 'all' : entry?.failed
  }

  /** The failed tests on record that the file of `result` does not declare any more. */
  missingFrom(result: FileResult): StableName[] {
    return missingTests(this.entries.get(keyOfResult(result))?.failed, result)
  }

  /** Why the whole file counts as failed, if that is due to a failure that could not be traced to a test. */
  whyFailed(name: Recorded): string | undefined {
    const entry = this.entries.get(keyOfResult(name))
    return entry?.open ? UNENDED : entry?.why
  }

  /** How a run with the file went wrong, if no file was at fault and the file has not run since. */
  whySuspect(name: Recorded): string | undefined {
    return this.entries.get(keyOfResult(name))?.suspect
  }

  /**
   * The file's results in the last run, if it was in that run. `tests` are all the tests that it currently declares.
   * Each gets a result, unless it did not run or the list has changed since. `broken` is a failure outside the tests.
   */
  lastRunOf(
    name: FileName,
    tests: readonly Pick<HostTestResult, 'path'>[],
  ): { broken: boolean; results: (LastResult | undefined)[] } | undefined {
    const last = this.entries.get(keyOf(name))?.last
    return last && { broken: last.broken === true, results: unpackRun(last, tests) }
  }

  /** The tests that failed in `result`, and passed in the last run of the whole suite. */
  passedInFull(result: FileResult): HostTestResult[] {
    const full = hasFailure(result) ? this.entries.get(keyOfResult(result))?.full : undefined
    const before = full ? unpackRun(full, result.tests) : []
    return result.tests.filter(({ outcome }, at) => outcome === 'failed' && before[at]?.outcome === 'passed')
  }

  /**
   * Forgets the failed files that are `gone`, and records `heirs` as failed, since the tests may have moved to any of
   * them.
   */
  replaceGone(heirs: readonly Recorded[]): void {
    const gone = new Set(this.gone.map(({ file }) => file))
    const why = `${[...gone][0]} failed, and has been renamed or deleted since`
    this.update((entries) => {
      for (const heir of heirs) failWhole(entries, heir, why)
      for (const key of entries.keys()) if (gone.has(key.split('\0')[1] ?? '')) entries.delete(key)
    })
  }

  /** Records the files as failed, until each has run whole. */
  blame(names: readonly Recorded[], why: string): void {
    if (names.length === 0) return
    this.update((entries) => {
      for (const name of names) failWhole(entries, name, why)
    })
  }

  /** Makes the files count as failed until `record` is called, so that they stay failed if the run dies. */
  open(names: readonly Recorded[]): void {
    if (names.length === 0) return
    this.update((entries) => {
      for (const name of names)
        change(entries, name, ({ open }) => (open ? { failed: 'all', why: UNENDED } : { open: true }))
    })
  }

  record(files: readonly FileResult[], { opened = [], unplaced = [], isFiltered = true, isFull }: Remarks = {}): void {
    if (files.length + opened.length + unplaced.length === 0) return
    this.update((entries) => {
      for (const name of opened) change(entries, name, () => ({ open: undefined }))
      for (const entry of entries.values()) entry.last = undefined
      for (const [key, results] of groupBy(files, keyOfResult)) {
        const entry = nextEntry(entries.get(key) ?? {}, results, isFiltered)
        entries.set(key, isFull ? { ...entry, full: entry.last } : entry)
      }
      for (const [name, why] of unplaced) failWhole(entries, name, why)
    })
  }

  /** For the files of a run that went wrong with no file at fault. `--last-failed` runs them if nothing else failed. */
  suspect(names: readonly Recorded[], why: string): void {
    if (names.length === 0) return
    this.update((entries) => {
      for (const name of names) change(entries, name, () => ({ suspect: why }))
    })
  }

  private update(edit: (entries: Map<string, FileHistory>) => void): void {
    if (isSilenced()) return
    const path = cachePath(this.root, this.host, 'history')
    // Another run may have ended since this one read the cache.
    this.loaded = readEntries(path) ?? this.loaded ?? new Map<string, FileHistory>()
    edit(this.loaded)
    writeEntries(path, this.loaded)
  }

  private get entries(): Map<string, FileHistory> {
    this.loaded ??= readEntries(cachePath(this.root, this.host, 'history')) ?? new Map()
    return this.loaded
  }
}

function change(entries: Map<string, FileHistory>, name: Recorded, changes: (entry: FileHistory) => FileHistory): void {
  const entry = entries.get(keyOfResult(name)) ?? {}
  entries.set(keyOfResult(name), { ...entry, ...changes(entry) })
}

function failWhole(entries: Map<string, FileHistory>, name: Recorded, why: string): void {
  change(entries, name, () => ({ failed: 'all', why }))
}
