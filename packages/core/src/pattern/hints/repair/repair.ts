import type { Hint } from '../../error.ts'
import { tokenize } from '../../lex.ts'
import { isExpression } from '../../read.ts'
import { isFunction, isVariable } from '../../syntax.ts'
import { badEscape, flags, innerSlashes, missingAnd, wrongArgument } from './literals.ts'
import { curlyQuotes, doubledQuotes, eatenField, eatenQuotes, keptQuotes, loneString, strayEscapes } from './shell.ts'
import type { Edit, RepairRule } from './site.ts'
import { missingSlashes, misspeltName, unfinished, wordOperator, wrongSymbol } from './spelling.ts'

/** At any one token, the first rule that recognises something wins. */
const RULES: readonly RepairRule[] = [
  keptQuotes,
  loneString,
  doubledQuotes,
  curlyQuotes,
  eatenField,
  eatenQuotes,
  strayEscapes,
  wrongSymbol,
  wordOperator,
  misspeltName,
  wrongArgument,
  flags,
  badEscape,
  missingAnd,
  innerSlashes,
  missingSlashes,
  unfinished,
]

const MAX_READINGS = 3
const MAX_EDITS = 32
/** The text is tokenized again after each edit, so a long text gets fewer edits. */
const MAX_CHARACTERS_READ = 150_000

export interface Repair extends Required<Hint> {
  readonly advice: readonly string[]
}

/** The expressions that a mangled text may have been, likeliest first. Every one parses. */
export function repair(text: string): Repair[] {
  const repairs: Repair[] = []
  for (let reading = 0, readings = 1; reading < Math.min(readings, MAX_READINGS); reading++) {
    const { pattern, choices } = mend(text, reading)
    readings = Math.max(readings, ...choices.map((edits) => edits.length))
    if (pattern === undefined || repairs.some((earlier) => earlier.pattern === pattern)) continue
    const labels = new Set(choices.map((edits) => choose(edits, reading)?.label))
    const telling = choices.find((edits) => edits.length > 1) ?? (labels.size === 1 ? choices[0] : undefined)
    const advice = choices.flatMap((edits) => choose(edits, reading)?.advice ?? [])
    repairs.push({ label: choose(telling ?? [], reading)?.label ?? 'You may have meant', pattern, advice })
  }
  return repairs
}

/**
 * Mends the leftmost mistake until none is left, since a text often has several and each changes how the rest is read.
 * Where a mistake has several possible edits, `reading` is the index of the one to take.
 */
function mend(text: string, reading: number): { pattern: string | undefined; choices: Edit[][] } {
  const choices: Edit[][] = []
  let mended = text
  while (choices.length < MAX_EDITS && choices.length * mended.length < MAX_CHARACTERS_READ) {
    const edits = firstMistake(mended)
    const edit = choose(edits, reading)
    if (!edit) break
    choices.push(edits)
    mended = (mended.slice(0, edit.start) + edit.insert + mended.slice(edit.end)).trim()
    if (isExpression(mended)) return { pattern: mended, choices }
  }
  return { pattern: undefined, choices }
}

function firstMistake(text: string): Edit[] {
  const tokens = tokenize(text)
  for (const [index, token] of tokens.entries()) {
    const site = { text, tokens, index, token, previous: tokens[index - 1], next: tokens[index + 1] }
    for (const rule of RULES) {
      const edits = rule(site)
      if (edits?.length) return edits
    }
    // No later edit can make up for a word that no rule explains.
    if (token.kind === 'word' && !isKnown(token.value)) break
  }
  return []
}

function isKnown(word: string): boolean {
  return isVariable(word) || isFunction(word)
}

function choose(edits: readonly Edit[], reading: number): Edit | undefined {
  return edits[reading] ?? edits.at(-1)
}
