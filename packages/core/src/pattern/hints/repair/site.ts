import type { Span } from '../../../util/index.ts'
import { isOperator, type Token } from '../../lex.ts'
import { COMPARATORS } from '../../parse.ts'
import { isFunction, isVariable } from '../../syntax.ts'

/** A token with its surroundings. Later tokens may be misread, because a mistake can open a string or literal. */
export interface Site {
  readonly text: string
  readonly tokens: readonly Token[]
  readonly index: number
  readonly token: Token
  readonly previous: Token | undefined
  readonly next: Token | undefined
}

export interface Edit extends Span {
  readonly insert: string
  readonly label: string
  /** How to keep the mistake from happening again. */
  readonly advice?: string
}

/**
 * Recognises one kind of mistake at a site, and gives the ways to mend it, likeliest first.
 * It runs at every token, so it looks far ahead or back only once it has recognised something.
 */
export type RepairRule = (site: Site) => Edit[] | undefined

export function replace({ start, end }: Span, insert: string, label: string, advice?: string): Edit {
  return { start, end, insert, label, advice }
}

export function isComparator(token: Token | undefined): boolean {
  return token?.kind === 'operator' && COMPARATORS.has(token.value)
}

export function isStray(token: Token | undefined, character: string): boolean {
  return token?.kind === 'stray' && token.value === character
}

/** Whether a condition can start after `previous`. */
export function opensClause(previous: Token | undefined): boolean {
  return !previous || isOperator(previous, '&&', '||', '(', '?', ':', '!')
}

/** Whether the token is a word that means nothing in the language, and so is probably part of a test's name. */
export function isBareWord(text: string, token: Token | undefined): boolean {
  if (token?.kind !== 'word' || isVariable(token.value)) return false
  return !isFunction(token.value) || text[token.end] !== '('
}

// `and` and `or` are common in names, so they end a clause only before something that must be an expression.
const CLAUSE_END = /&&|\|\|| \? |(?<=\s)(?:and|or)\s+(?:not\s+)?[/$!(]|[()]/gi

/** The raw text from `start` up to the next logical operator or unmatched `)`, whatever quotes or slashes it holds. */
export function clauseFrom(text: string, start: number): Span & { written: string } {
  let depth = 0
  let end = text.length
  for (const { 0: found, index } of text.slice(start).matchAll(CLAUSE_END)) {
    if (found === '(') depth++
    else if (found === ')' && depth > 0) depth--
    else {
      end = start + index
      break
    }
  }
  const written = text.slice(start, end).trimEnd()
  return { start, end: start + written.length, written }
}
