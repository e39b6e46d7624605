import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { AftertasteError, isUserError } from '@aftertaste/core/util'
import { type FileResult, hasBlocked, isPartial, workOf } from '../results.ts'
import { isFilteredByHost, type RunOptions } from '../run-options.ts'
import { foldersUpFrom } from '../settings/manifest.ts'
import { attempt, replaceFile } from '../util/disk.ts'
import { type Durations, entryOf, keepLongest, parseTimings, printTimings } from './format.ts'
import { pathsOf, placeOf, textOf } from './read.ts'

/** Call before any test runs. Throws if `--save-timings` names a file that cannot be written, or is not ours to replace. */
export function checkSaving({ settings: { saveTimings } }: RunOptions): void {
  if (saveTimings === undefined) return
  const path = resolve(saveTimings)
  if (/[\\/]$/.test(saveTimings) || attempt(() => statSync(path).isDirectory())) {
    throw new AftertasteError(`--save-timings needs a file, but ${path} is a folder. Name a file in it.`)
  }
  const folder = foldersUpFrom(dirname(path)).find(existsSync) ?? path
  const isWritable = (): boolean => accessSync(folder, constants.W_OK) === undefined && statSync(folder).isDirectory()
  if (!attempt(isWritable)) throw new AftertasteError(cannotWrite(path))
  savedIn(path)
}

/** Writes the durations of `results` for `--save-timings`. Returns the errors. */
export function saveTimings(options: RunOptions, results: readonly FileResult[]): string[] {
  if (options.settings.saveTimings === undefined) return []
  const given = resolve(options.settings.saveTimings)
  const path = attempt(() => realpathSync(given)) ?? given
  const isFiltered = isFilteredByHost(options)
  const [whole, partial]: [Durations, Durations] = [new Map(), new Map()]
  for (const result of results) {
    const work = workOf(result)
    if (work === undefined || result.isTypeCheck || result.tests.length === 0) continue
    keepLongest(isFiltered || isCutShort(result) ? partial : whole, entryOf(result), Math.round(work))
  }
  try {
    // Part of a file says little of the whole, so it is better than nothing, and worse than an earlier entry.
    const durations = new Map([...partial, ...savedIn(path), ...whole])
    return replaceFile(path, printTimings(durations)) ? [] : [cannotWrite(path)]
  } catch (error) {
    if (isUserError(error)) return [error.message]
    throw error
  }
}

/** Call after `saveTimings`. */
export function timingsWarnings({ root, shard, settings: { timings, saveTimings: saved } }: RunOptions): string[] {
  if (!shard || shard.isOwn || timings === undefined || saved === undefined) return []
  if (!pathsOf(root, timings).includes(resolve(saved))) return []
  return [
    `--save-timings has changed ${saved}, by which the shards are split. A shard that runs here next would get another ` +
      'split, and some files might run in none. Give each shard its own checkout, or save outside `timings`.',
  ]
}

function isCutShort(result: FileResult): boolean {
  return result.broken || isPartial(result) || hasBlocked(result) || result.tests.some((test) => test.isUnfinished)
}

/** An empty file, such as `mktemp` makes, has nothing to lose. */
function savedIn(path: string): Durations {
  const text = existsSync(path) ? textOf(path) : ''
  try {
    return text.trim() === '' ? new Map() : parseTimings(text, placeOf(path))
  } catch (error) {
    throw new AftertasteError(
      `${(error as Error).message}\nIf it is no timings file, keep it, and give --save-timings another path.`,
    )
  }
}

function cannotWrite(path: string): string {
  return `Cannot write ${placeOf(path)}. Give --save-timings a path in a folder that can be written to.`
}
