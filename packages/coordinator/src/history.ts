import { type Entry, type Failures, nextEntry } from './history/entry.ts'
import { cachePath, readEntries, writeEntries } from './history/store.ts'
import type { FileResult } from './results.ts'

export type { FailedTest, Failures } from './history/entry.ts'

type FileName = Pick<FileResult, 'file' | 'project'>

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

  record(files: readonly FileResult[]): void {
    if (files.length === 0) return
    const path = cachePath(this.root, this.host)
    // Another run may have ended since this one read the cache.
    const entries = readEntries(path) ?? this.loaded ?? new Map<string, Entry>()
    for (const file of files) entries.set(keyOf(file), nextEntry(entries.get(keyOf(file)) ?? {}, file))
    this.loaded = entries
    writeEntries(path, entries)
  }

  private get entries(): Map<string, Entry> {
    this.loaded ??= readEntries(cachePath(this.root, this.host)) ?? new Map()
    return this.loaded
  }
}

function keyOf({ file, project }: FileName): string {
  return `${project}\0${file}`
}
