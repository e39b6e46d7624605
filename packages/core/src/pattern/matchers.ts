import { Minimatch } from 'minimatch'
import { normalize } from './text.ts'

export type Matcher = (text: string) => boolean

export function globMatcher(glob: string): Matcher | Error {
  return guarded(() => {
    // FILENAME has forward slashes everywhere, so a glob must mean the same on Windows.
    const compiled = new Minimatch(normalize(glob), { dot: true, nocomment: true, platform: 'linux' })
    // Tests come file by file, so the same text is usually asked about many times in a row.
    let last: { text: string; matches: boolean } | undefined
    return (text) => {
      if (last?.text !== text) last = { text, matches: compiled.match(text) }
      return last.matches
    }
  })
}

export function regexMatcher(source: string, flags: string): Matcher | Error {
  return guarded(() => {
    const compiled = new RegExp(normalize(source), flags)
    return (text) => {
      compiled.lastIndex = 0
      return compiled.test(text)
    }
  })
}

/**
 * Regular expressions compile lazily, and can throw on any input. So the matcher is tried once here, to find errors
 * early, and returns false if it throws later.
 */
function guarded(build: () => Matcher): Matcher | Error {
  try {
    const matcher = build()
    matcher('')
    return (text) => {
      try {
        return matcher(text)
      } catch {
        return false
      }
    }
  } catch (thrown) {
    return thrown instanceof Error ? thrown : new Error(String(thrown))
  }
}
