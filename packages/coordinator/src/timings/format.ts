import { type FileName, nameOfFile } from '@aftertaste/core/model'
import { AftertasteError, compareText, show, visible } from '@aftertaste/core/util'
import { configWording, Validator } from '@aftertaste/core/validate'

const VERSION = 1
const FIX = 'Mend it, or delete it and write it again with --save-timings.'

/** In whole milliseconds, by `entryOf` each file. */
export type Durations = Map<string, number>

/** A file's key. It is the same on every system. */
export function entryOf(name: FileName): string {
  return normalized(nameOfFile(name))
}

/** Throws an `AftertasteError` that names `place`, the file that the text came from. */
export function parseTimings(text: string, place: string): Durations {
  let fix = FIX
  try {
    const input = new Validator(parseJson(text, place), '', configWording(place))
    input.keys('{ "version": 1, "files": { … } }')
    const version = input.at('version').wholeNumber(1, String(VERSION))
    if (version > VERSION) {
      fix = 'Upgrade aftertaste, or delete the file and write it again with --save-timings.'
      throw input.error(`it has version ${version}, from a later aftertaste.`)
    }
    const files = input.record(['version', 'files']).at('files')
    const durations: Durations = new Map()
    for (const key of files.keys('an object such as { "a.test.ts": 1200 }')) {
      const { value } = files.at(key)
      if (typeof value !== 'number' || !(value >= 0 && value <= Number.MAX_SAFE_INTEGER)) {
        throw input.error(`the duration of ${show(key)} is ${show(value)}, and not a number of milliseconds from 0.`)
      }
      keepLongest(durations, normalized(key), Math.round(value))
    }
    return durations
  } catch (error) {
    throw new AftertasteError(`${(error as Error).message}\n${fix}`)
  }
}

export function printTimings(durations: Durations): string {
  const lines = [...durations]
    .sort(([left], [right]) => compareText(left, right))
    .map(([key, duration]) => `\n    ${JSON.stringify(key)}: ${duration}`)
  return `{\n  "version": ${VERSION},\n  "files": {${lines.join(',')}${lines.length > 0 ? '\n  ' : ''}}\n}\n`
}

export function keepLongest(durations: Durations, key: string, duration: number): void {
  durations.set(key, Math.max(duration, durations.get(key) ?? 0))
}

function normalized(key: string): string {
  return key.replaceAll('\\', '/').replace(/^\.\//, '').normalize('NFC')
}

function parseJson(text: string, place: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new AftertasteError(`Cannot read ${place}: ${whyNotJson(text, (error as Error).message)}.`)
  }
}

function whyNotJson(text: string, message: string): string {
  if (text.trim() === '') return 'it is empty'
  const conflict = /^<{7} /m.exec(text)?.index
  const offset = conflict ?? Number(/ at position (\d+)/.exec(message)?.[1])
  const line = Number.isNaN(offset) ? '' : ` at line ${text.slice(0, offset).split(/\r\n?|\n/).length}`
  if (conflict !== undefined) return `it has a merge conflict${line}`
  return `it is not JSON${line} (${visible(message.replace(/ (?:in JSON )?at position .*/, '').replace(/\s+/g, ' '))})`
}
