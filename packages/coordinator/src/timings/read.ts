import { readFileSync } from 'node:fs'
import { isAbsolute, resolve, sep } from 'node:path'
import { type FileName, relativeName } from '@aftertaste/core/model'
import { AftertasteError } from '@aftertaste/core/util'
import type { RunOptions } from '../run-options.ts'
import { decodeText, isFile } from '../util/disk.ts'
import { filesOnDisk } from '../util/glob.ts'
import { type Durations, entryOf, keepLongest, parseTimings } from './format.ts'

/** How long a file is expected to take, in whole milliseconds from 1. */
export type Timings = (name: FileName) => number

/**
 * Reads what the config's `timings` names. Every shard must work out the same split, so this throws if that is missing
 * or damaged. Only a run that is no shard, and saves timings, may start with none.
 */
export function readTimings({ root, settings: { timings, saveTimings }, shard }: RunOptions): Timings | undefined {
  if (timings === undefined) return undefined
  const paths = pathsOf(root, timings)
  if (paths.length === 0) {
    if (saveTimings !== undefined && !shard) return undefined
    const example = timings.includes('*') ? 'FILE' : timings
    throw new AftertasteError(
      `The config's \`timings\`, ${JSON.stringify(timings)}, matches no file. A path starts at the root, which is ${root}.\n` +
        `Write it with \`aftertaste --save-timings ${example}\`, with no --shard, and commit it. Or remove \`timings\`.`,
    )
  }
  const durations: Durations = new Map()
  for (const path of paths) {
    for (const [key, duration] of parseTimings(textOf(path), placeOf(path))) keepLongest(durations, key, duration)
  }
  const median = [...durations.values()].sort((left, right) => left - right)[durations.size >> 1] ?? 1
  return (name) => Math.max(durations.get(entryOf(name)) ?? median, 1)
}

export function textOf(path: string): string {
  try {
    return decodeText(readFileSync(path))
  } catch (error) {
    throw new AftertasteError(`Cannot read ${placeOf(path)}: ${(error as Error).message}`)
  }
}

export function placeOf(path: string): string {
  return `the timings file ${path}`
}

export function pathsOf(root: string, given: string): string[] {
  if (isFile(resolve(root, given))) return [resolve(root, given)]
  const glob = isAbsolute(given) ? relativeName(root, given) : given.replaceAll(sep, '/')
  return [...filesOnDisk(root, glob)].sort().map((file) => resolve(root, file))
}
