import { compareCodePoints } from './text.ts'

/** A `number` is always a safe integer, so arithmetic is exact and the common case is fast. */
export type Whole = number | bigint

/** Text from a field or a function. Unlike a string the user wrote, it compares as a number if it spells one. */
export interface Data {
  readonly text: string
}

/** `undefined` is a field that does not exist. All text is in NFC. */
export type Value = Whole | string | Data | undefined

export function narrow(whole: bigint): Whole {
  const small = Number(whole)
  return Number.isSafeInteger(small) ? small : whole
}

export function add(left: Whole, right: Whole): Whole {
  if (typeof left === 'number' && typeof right === 'number' && Number.isSafeInteger(left + right)) return left + right
  return narrow(BigInt(left) + BigInt(right))
}

export function asText(value: Value): string {
  return typeof value === 'object' ? value.text : String(value ?? '')
}

export function asWhole(value: Value): Whole {
  return isWhole(value) ? value : (spelledWhole(asText(value)) ?? 0)
}

export function isTrue(value: Value): boolean {
  return Boolean(typeof value === 'object' ? value.text : value)
}

/** Negative, zero or positive, as for `sort`. */
export function compareValues(left: Value, right: Value): number {
  if (isWhole(left) || isWhole(right)) {
    const a = comparableWhole(left)
    const b = comparableWhole(right)
    if (a !== undefined && b !== undefined) return a < b ? -1 : a > b ? 1 : 0
  }
  return compareCodePoints(asText(left), asText(right))
}

function isWhole(value: Value): value is Whole {
  return typeof value === 'number' || typeof value === 'bigint'
}

function comparableWhole(value: Value): Whole | undefined {
  if (typeof value === 'string') return undefined
  return typeof value === 'object' ? spelledWhole(value.text) : (value ?? 0)
}

const WHOLE = /^[ \t]*[-+]?\d+[ \t]*$/

function spelledWhole(text: string): Whole | undefined {
  if (!WHOLE.test(text)) return undefined
  const small = Number(text)
  return Number.isSafeInteger(small) ? small : BigInt(text)
}
