import type { PatternError } from './error.ts'
export function splitPatternError(
  _text: string,
  _following: readonly string[],
  _origin: string,
): PatternError | undefined {
  return undefined
}
