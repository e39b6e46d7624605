import { AftertasteError } from './errors.ts'
import { nearest } from './nearest.ts'
import { abbreviate, MAX_QUOTED } from './pattern/display.ts'

const KINDS: Readonly<Record<string, string>> = {
  '[object Array]': 'an array',
  '[object Promise]': 'a promise',
  '[object RegExp]': 'a regular expression',
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** `place` names the record in the error. */
export function checkKeys(record: object, known: readonly string[], place: string): void {
  const key = Object.keys(record).find((candidate) => !known.includes(candidate))
  if (key === undefined) return
  throw new AftertasteError(
    `Unknown key \`${abbreviate(key, MAX_QUOTED)}\` in ${place}. ${didYouMean(key, known)}\nThe keys are: ${known.join(', ')}.`,
  )
}

export function didYouMean(word: string, known: readonly string[]): string {
  return `Did you mean \`${nearest(word, known)}\`?`
}

export function wrongValue(origin: string, expected: string, value: unknown, fix = ''): AftertasteError {
  return new AftertasteError(`Cannot read ${origin}: expected ${expected}, but got ${show(value)}.${fix}`)
}

/** A value that a user gave, for an error. It may come from a test's sandbox, where `instanceof` knows nothing. */
export function show(value: unknown): string {
  if (typeof value === 'string')
    return JSON.stringify(value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  return KINDS[Object.prototype.toString.call(value)] ?? 'an object'
}
