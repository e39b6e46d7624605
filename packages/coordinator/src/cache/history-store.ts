import { accessSync, constants, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { isRecord } from '@aftertaste/core/util'
import { discard, replaceFile } from '../util/disk.ts'
import type { FileHistory } from './file-history.ts'

const VERSION = 2

/** Undefined unless the cache is there and sound. */
export function readEntries(path: string): Map<string, FileHistory> | undefined {
  try {
    // A cache that cannot be written lacks the failures of later runs, so `--last-failed` would wrongly pass.
    for (const target of [path, dirname(path)]) accessSync(target, constants.W_OK)
    const cache: unknown = JSON.parse(readFileSync(path, 'utf8'))
    if (!isRecord(cache) || cache.version !== VERSION || !isRecord(cache.files)) return undefined
    const entries = Object.entries(cache.files)
    return entries.every(([, entry]) => isEntry(entry)) ? new Map(entries as [string, FileHistory][]) : undefined
  } catch {
    return undefined
  }
}

export function writeEntries(path: string, entries: ReadonlyMap<string, FileHistory>): void {
  const text = JSON.stringify({ version: VERSION, files: Object.fromEntries(entries) })
  // Having no record is safer than one that lacks this run's failures. A file that cannot be removed is not read
  // either.
  if (!replaceFile(path, text)) discard(path)
}

function isEntry(entry: unknown): boolean {
  if (!isRecord(entry)) return false
  const { timing, failed, last, full, why, suspect } = entry
  return (
    [why, suspect].every((text) => text === undefined || typeof text === 'string') &&
    [last, full].every(
      (run) => run === undefined || (isRecord(run) && typeof run.tests === 'string' && typeof run.marks === 'string'),
    ) &&
    (timing === undefined || (isRecord(timing) && isAmount(timing.duration) && isAmount(timing.ran))) &&
    (failed === undefined || failed === 'all' || (Array.isArray(failed) && failed.length > 0 && failed.every(isTest)))
  )
}

function isTest(test: unknown): boolean {
  if (!isRecord(test) || !Array.isArray(test.path)) return false
  return test.path.every((name) => typeof name === 'string') && isAmount(test.nth) && Number.isInteger(test.nth)
}

function isAmount(value: unknown): boolean {
  return typeof value === 'number' && Number.isFinite(value) && value >= 0
}
