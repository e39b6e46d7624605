import { type FileName, keyOf } from '@aftertaste/core/names'
import { cachePath } from './cache-path.ts'
import { type Entry, type Failures, nextEntry } from './history/entry.ts'
import { type LastResult, unpackRun } from './history/last-run.ts'
import { readEntries, writeEntries } from './history/store.ts'
import type { FileResult, TestResult } from './results.ts'

export type { FailedTest, Failures } from './history/entry.ts'
export type { LastResult } from './history/last-run.ts'

/** What earlier runs left. It is a cache: whatever is wrong with it, it reads as empty and nothing throws. */
export class History {
  private readonly root: string
  private readonly host: string
  private loaded: Map<string, Entry> | undefined

  constructor(root: string, host: string) {
    this.root = root
    this.host = host
  }

  /** No earlier run is on record. */
  get isEmpty(): boolean {
    return this.entries.size === 0
  }

  /** In milliseconds. */
  durationOf(name: FileName): number | undefined {
    return this.entries.get(keyOf(name))?.timing?.duration
  }

  /** The tests that failed or were blocked and have not passed since. */
  failedIn(name: FileName): Failures | undefined {
    return this.entries.get(keyOf(name))?.failed
  }

  /**
   * What the last run made of a file, if it was in that run. `tests` are all that it declares now, and each gets a
   * result unless it did not run or the list has changed since. `broken` is a failure apart from the tests.
   */
  lastRunOf(
    name: FileName,
    tests: readonly Pick<TestResult, 'path'>[],
  ): { broken: boolean; results: (LastResult | undefined)[] } | undefined {
    const last = this.entries.get(keyOf(name))?.last
    return last && { broken: last.broken === true, results: unpackRun(last, tests) }
  }

  record(files: readonly FileResult[]): void {
    if (files.length === 0) return
    const path = cachePath(this.root, this.host, 'history')
    // Another run may have ended since this one read the cache.
    const entries = readEntries(path) ?? this.loaded ?? new Map<string, Entry>()
    for (const entry of entries.values()) entry.last = undefined
    for (const file of files) entries.set(keyOf(file), nextEntry(entries.get(keyOf(file)) ?? {}, file))
    this.loaded = entries
    writeEntries(path, entries)
  }

  private get entries(): Map<string, Entry> {
    this.loaded ??= readEntries(cachePath(this.root, this.host, 'history')) ?? new Map()
    return this.loaded
  }
}
