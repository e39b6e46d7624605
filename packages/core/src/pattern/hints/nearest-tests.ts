import { withDots } from '../plain.ts'
import type { Subject } from '../subject.ts'
import { type Expr, mapChildren } from '../syntax.ts'
import { normalize } from '../text.ts'

const SHORTLIST = 200
const MAX_WORDS = 6
const MAX_WORD_LENGTH = 64
const MAX_NAME_LENGTH = 400

/**
 * The subjects whose names come closest to holding the text that the patterns mention, closest first.
 * Edit distance is too slow for a whole suite, so shared pairs of letters choose a shortlist for it to rank.
 */
export function nearestSubjects(exprs: readonly Expr[], subjects: readonly Subject[]): Subject[] {
  const { words, readsFile } = mentions(exprs)
  if (words.length === 0) return subjects.slice(0, SHORTLIST)
  const shared = pairCounter(words)
  return subjects
    .map((subject) => {
      const parts = readsFile ? [subject.project ?? '', subject.file ?? '', ...subject.path] : subject.path
      const name = fold(parts.join('.').slice(-MAX_NAME_LENGTH))
      return { subject, name, score: shared(name) }
    })
    .sort((a, b) => b.score - a.score || a.name.length - b.name.length)
    .slice(0, SHORTLIST)
    .map((entry) => ({ ...entry, edits: words.reduce((sum, word) => sum + editsToFind(word, entry.name), 0) }))
    .sort((a, b) => a.edits - b.edits)
    .map(({ subject }) => subject)
}

/** The text that the patterns look for, and whether they also read a test's file or project. */
function mentions(exprs: readonly Expr[]): { words: string[]; readsFile: boolean } {
  const words = new Set<string>()
  let readsFile = false
  const visit = (expr: Expr): Expr => {
    const excludes =
      expr.kind === 'not' || ('negated' in expr && expr.negated) || ('operator' in expr && expr.operator === '!=')
    if (excludes || words.size >= MAX_WORDS) return expr
    if ('text' in expr && expr.text !== '') words.add(fold(withDots(expr.text.slice(0, MAX_WORD_LENGTH))))
    if ('name' in expr) readsFile ||= ['FILENAME', 'PROJECT', 'glob'].includes(expr.name)
    return mapChildren(expr, visit)
  }
  for (const expr of exprs) visit(expr)
  return { words: [...words], readsFile }
}

function fold(text: string): string {
  return normalize(text).toLowerCase()
}

/** Counts how many of the words' pairs of adjacent letters a name holds, each pair once. */
function pairCounter(words: readonly string[]): (name: string) => number {
  const slot = (text: string, at: number): number => ((text.charCodeAt(at) << 8) ^ text.charCodeAt(at + 1)) & 0xffff
  // 0 for a pair that no word has; otherwise the last round in which it was counted.
  const rounds = new Uint32Array(0x10000)
  let round = 1
  for (const word of words) for (let at = 0; at < word.length - 1; at++) rounds[slot(word, at)] = round
  return (name) => {
    round++
    let count = 0
    for (let at = 0; at < name.length - 1; at++) {
      const pair = slot(name, at)
      if (rounds[pair] === 0 || rounds[pair] === round) continue
      rounds[pair] = round
      count++
    }
    return count
  }
}

/** The edit distance from `word` to the closest part of `name`. */
function editsToFind(word: string, name: string): number {
  const column = Uint16Array.from({ length: word.length + 1 }, (_, index) => index)
  let best = word.length
  for (let at = 0; at < name.length; at++) {
    let diagonal = 0
    let above = 0
    for (let index = 1; index <= word.length; index++) {
      const left = column[index] ?? 0
      above = Math.min(left + 1, above + 1, diagonal + Number(word[index - 1] !== name[at]))
      diagonal = left
      column[index] = above
    }
    best = Math.min(best, above)
  }
  return best
}
