import { distance } from 'fastest-levenshtein'

/**
 * The candidate that is the fewest edits from `word`, however far that is; `undefined` only if there is none.
 * Letter case only breaks ties, and then the earlier candidate wins.
 */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const folded = word.toLowerCase()
  let best: { candidate: string; edits: number } | undefined
  for (const candidate of candidates) {
    const edits = distance(folded, candidate.toLowerCase())
    if (!best || edits < best.edits) best = { candidate, edits }
    else if (edits === best.edits && distance(word, candidate) < distance(word, best.candidate)) {
      best = { candidate, edits }
    }
  }
  return best?.candidate
}

/** The candidate that `word` may be a slip for, or the start of. `undefined` if none is that close. */
export function closeMatch(word: string, candidates: readonly string[]): string | undefined {
  const best = nearest(word, candidates)
  const allowed = word.length <= 3 ? 1 : word.length <= 8 ? 2 : 3
  if (best !== undefined && distance(word.toLowerCase(), best.toLowerCase()) <= allowed) return best
  return word.length >= 3 ? candidates.find((candidate) => candidate.startsWith(word)) : undefined
}
