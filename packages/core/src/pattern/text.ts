const SURROGATE = /[\ud800-\udfff]/
const BEYOND_ASCII = /[\x80-\uffff]/
// No character below the combining marks changes under NFC.
const MAY_COMPOSE = /[\u0300-\uffff]/

export function normalize(text: string): string {
  return MAY_COMPOSE.test(text) ? text.normalize('NFC') : text
}

export function countCodePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length
  let count = 0
  for (const _ of text) count++
  return count
}

export function sliceCodePoints(text: string, start: number, end?: number): string {
  return SURROGATE.test(text) ? [...text].slice(start, end).join('') : text.slice(start, end)
}

/** JavaScript's `<` compares code units, which puts emoji before U+E000 to U+FFFF. */
export function compareCodePoints(left: string, right: string): number {
  if (left === right) return 0
  let at = 0
  while (left.codePointAt(at) === right.codePointAt(at)) at++
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1)
}

export function toLower(text: string): string {
  // U+0130 is the one letter whose lower case JavaScript spells with two code points.
  return BEYOND_ASCII.test(text)
    ? mapLetters(text, (c) => (c === '\u0130' ? 'i' : c.toLowerCase()))
    : text.toLowerCase()
}

export function toUpper(text: string): string {
  return BEYOND_ASCII.test(text) ? mapLetters(text, (c) => c.toUpperCase()) : text.toUpperCase()
}

/**
 * Maps each code point to one code point, as Haskell's tasty does: `ß` does not become `SS`, and a letter's neighbours
 * make no difference.
 */
function mapLetters(text: string, change: (letter: string) => string): string {
  let result = ''
  for (const letter of text) {
    const changed = change(letter)
    result += changed.length === letter.length ? changed : letter
  }
  return normalize(result)
}
