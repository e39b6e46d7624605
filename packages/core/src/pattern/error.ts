import { excerpt, MAX_QUOTED, underline, visible } from '../util/index.ts'
import type { Fault } from './fault.ts'

export interface Hint {
  /** What the suggested `pattern` does. If there is no `pattern`, a sentence of advice. */
  label: string
  /** A suggestion, which always parses. */
  pattern?: string
}

export class PatternError extends Error {
  override readonly name: string = 'PatternError'
  /** The index of the fault in the pattern's text. */
  readonly offset: number
  readonly hints: readonly Hint[]

  /** The message is `lead` and then the hints. `text` is the faulty pattern, which the suggestions would replace. */
  constructor(lead: string, offset: number, hints: readonly Hint[], text = '') {
    super([lead, ...formatHints(hints, text)].join('\n'))
    this.offset = offset
    this.hints = hints
  }
}

export function errorAt(origin: string, text: string, fault: Fault, hints: readonly Hint[]): PatternError {
  const quoted = underline(text, fault.span).map((line) => `  ${line}`)
  const lead = [`Cannot read ${origin}: ${visible(fault.problem)}`, ...quoted].join('\n')
  return new PatternError(lead, fault.span.start, hints, text)
}

/** One line for each hint, with the suggestions aligned. A long suggestion is cut to where it differs from `text`. */
export function formatHints(hints: readonly Hint[], text: string): string[] {
  const width = Math.max(0, ...hints.map(({ label, pattern }) => (pattern === undefined ? 0 : label.length)))
  return hints.map(({ label, pattern }) => {
    if (pattern === undefined) return label
    const shown =
      pattern.length <= MAX_QUOTED ? visible(pattern) : excerpt(pattern, firstDifference(pattern, text), 60).shown
    return `${label}:`.padEnd(width + 3) + shown
  })
}

function firstDifference(left: string, right: string): number {
  let at = 0
  while (at < left.length && left[at] === right[at]) at++
  return at
}
