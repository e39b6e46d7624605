import { createHash, randomUUID } from 'node:crypto'
import { accessSync, constants, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { isRecord } from '@aftertaste/core/shape'
import { foldersUpFrom } from '../settings/manifest.ts'
import type { Entry } from './entry.ts'

const VERSION = 1

/**
 * The root counts from its package, so the cache still serves a checkout that has moved. It is JSON under another
 * extension, since Jest's watch mode would take a new `.json` file for a change, even in node_modules.
 */
export function cachePath(root: string, host: string): string {
  const home = foldersUpFrom(root).find((folder) => existsSync(join(folder, 'package.json'))) ?? root
  const hash = createHash('sha256').update(relative(home, root)).digest('hex').slice(0, 12)
  return join(home, 'node_modules', '.cache', 'aftertaste', `history-${host}-${hash}.cache`)
}

/** Undefined unless the cache is there and sound. */
export function readEntries(path: string): Map<string, Entry> | undefined {
  try {
    // A cache that runs cannot write misses their failures, and `--last-failed` would pass on its word.
    for (const target of [path, dirname(path)]) accessSync(target, constants.W_OK)
    const cache: unknown = JSON.parse(readFileSync(path, 'utf8'))
    if (!isRecord(cache) || cache.version !== VERSION || !isRecord(cache.files)) return undefined
    const entries = Object.entries(cache.files)
    return entries.every(([, entry]) => isEntry(entry)) ? new Map(entries as [string, Entry][]) : undefined
  } catch {
    return undefined
  }
}

/** Replaces the cache in one step, so that no run reads half of it. */
export function writeEntries(path: string, entries: ReadonlyMap<string, Entry>): void {
  const draft = `${path}.${randomUUID()}.tmp`
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(draft, JSON.stringify({ version: VERSION, files: Object.fromEntries(entries) }))
    renameSync(draft, path)
  } catch {
    // No record is safer than one that lacks this run's failures.
    for (const target of [draft, path]) discard(target)
  }
}

function discard(path: string): void {
  try {
    rmSync(path, { force: true })
  } catch {
    // What cannot be removed cannot be written either, and so is never read.
  }
}

function isEntry(entry: unknown): boolean {
  if (!isRecord(entry)) return false
  const { timing, failed, last } = entry
  return (
    (last === undefined || (isRecord(last) && typeof last.tests === 'string' && typeof last.marks === 'string')) &&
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
