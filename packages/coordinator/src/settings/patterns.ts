import { type Pattern, parsePattern } from '@aftertaste/core/pattern'
import { remember } from '@aftertaste/core/util'
import type { Given } from './types.ts'

const parsed = new WeakMap<Given, Pattern>()

/** Settings stay plain data, so that they can travel as JSON. This parses each of their patterns once. */
export function parsedPattern(given: Given): Pattern {
  return remember(parsed, given, () => parsePattern(given.text, { origin: given.origin }))
}
