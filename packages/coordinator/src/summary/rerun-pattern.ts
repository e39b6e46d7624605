import type { FileName } from '@aftertaste/core/model'
import { PatternError, parsePattern, quoteLiteral, type Subject } from '@aftertaste/core/pattern'
import type { Shell } from './shell.ts'

export interface Located extends FileName {
  readonly path: readonly string[]
  readonly position: number
}

/** What the pattern for a test must not match. */
export interface Rivals {
  readonly tests: readonly Subject[]
  /** Files that could hold any test at all. */
  readonly files: readonly FileName[]
}

/** In code points. A name longer than `LONG_NAME` may be replaced by its first or last `PIECE` code points. */
const LONG_NAME = 60
const PIECE = 40
/** A longer pattern is awkward to paste, so the test's position is used in place of its names. */
const LONG_PATTERN = 300

/**
 * The shortest pattern that matches `test` and no rival. Names are preferred to the position, and are not cut down to a
 * few letters, so that the pattern still matches after the edit that fixes the test.
 */
export function patternFor(test: Located, rivals: Rivals, shell: Shell): string {
  const required = placeTerms(test, rivals.files, shell)
  const { expressions, texts } = byName(test.path, shell)
  const qualified = (extras: readonly string[][]): string[] =>
    extras.flatMap((extra) => expressions.map((name) => [name, ...new Set([...required, ...extra])].join(' && ')))
  const [file, project, position] = [fileTerm(test, shell), projectTerm(test, shell), `FNR == ${test.position}`]
  const places = [[], [file], [project], [file, project]]

  const tiers = [
    [...(required.length === 0 ? texts : []), ...qualified(places)],
    qualified(places.map((place) => [position, ...place])),
    places.map((place) => [position, ...new Set([...required, ...place])].join(' && ')),
  ]
  for (const tier of tiers) {
    const found = shortestFirst(tier, shell).find((text) => selectsOnly(text, test, rivals.tests))
    if (found !== undefined) return found
  }
  return [position, file, project].join(' && ')
}

/** Pattern conditions that together are true for the file `name`, and false for each of `others`. */
export function placeTerms(name: FileName, others: readonly FileName[], shell: Shell): string[] {
  return [
    ...(others.some(({ file }) => file !== name.file) ? [fileTerm(name, shell)] : []),
    ...(others.some(({ file }) => file === name.file) ? [projectTerm(name, shell)] : []),
  ]
}

function fileTerm({ file }: FileName, shell: Shell): string {
  return `FILENAME == ${shell.patternString(file)}`
}

function projectTerm({ project }: FileName, shell: Shell): string {
  return `PROJECT == ${shell.patternString(project)}`
}

/** Candidate patterns, which may not parse or match. `texts` are plain text, so no condition can be added to them. */
function byName(path: readonly string[], shell: Shell): { texts: string[]; expressions: string[] } {
  const name = path.at(-1) ?? ''
  const tails = path.map((_, from) => path.slice(from))
  const is = (field: string | number, text: string): string => `$${field} == ${shell.patternString(text)}`
  const fields = path.map((each, index) => is(index + 1, each))
  const pieces = piecesOf(name)
  return {
    texts: [...tails.flatMap((tail) => [tail.join(' > '), tail.join('.')]), ...pieces].filter(isSafeText),
    expressions: [
      ...[...tails.map((tail) => tail.join('.')), ...pieces].filter(Boolean).map(quoteLiteral),
      is('NF', name),
      is(0, path.join('.')),
      ...fields.slice(0, -1).map((field) => `${field} && ${is('NF', name)}`),
      [...fields, `NF == ${path.length}`].join(' && '),
    ],
  }
}

function piecesOf(name: string): string[] {
  const letters = [...name]
  if (letters.length <= LONG_NAME) return []
  const start = letters.slice(0, PIECE).join('')
  const end = letters.slice(-PIECE).join('')
  return [start.replace(/(?<=.{20}) \S*$/, ''), end.replace(/^\S* (?=.{20})/, '')]
}

/** A leading dash would make it a flag. */
function isSafeText(text: string): boolean {
  return text.trim() !== '' && !text.startsWith('-')
}

function shortestFirst(candidates: readonly string[], shell: Shell): string[] {
  return [...new Set(candidates)]
    .filter((text) => text.length <= LONG_PATTERN && shell.carries(text))
    .map((text) => ({ text, length: shell.quote(text).length }))
    .sort((left, right) => left.length - right.length)
    .map(({ text }) => text)
}

function selectsOnly(text: string, test: Subject, rivals: readonly Subject[]): boolean {
  try {
    const { matches } = parsePattern(text)
    return matches(test) && !rivals.some((rival) => matches(rival))
  } catch (error) {
    if (error instanceof PatternError) return false
    throw error
  }
}
