import { AftertasteError } from '@aftertaste/core/errors'
import { nearest } from '@aftertaste/core/nearest'

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** `place` names the record in the error. */
export function checkKeys(record: object, known: readonly string[], place: string): void {
  const key = Object.keys(record).find((candidate) => !known.includes(candidate))
  if (key === undefined) return
  throw new AftertasteError(
    `Unknown key \`${key}\` in ${place}. ${didYouMean(key, known)}\nThe keys are: ${known.join(', ')}.`,
  )
}

export function didYouMean(word: string, known: readonly string[]): string {
  return `Did you mean \`${nearest(word, known)}\`?`
}
