/** A comment, in text that holds no string. */
export const COMMENT = /\/\/[^\r\n]*|\/\*.*?\*\//gs

export interface Splice {
  start: number
  end: number
  text: string
}

export function insertAt(offset: number, text: string): Splice {
  return { start: offset, end: offset, text }
}

/** Splices at one offset appear in the order given. Every other character is kept. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  return splices
    .toSorted((left, right) => left.start - right.start)
    .reduceRight((result, splice) => result.slice(0, splice.start) + splice.text + result.slice(splice.end), text)
}

export function lineEndOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? '\n'
}

/** One level of indentation. */
export function indentOf(text: string): string {
  return /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '  '
}

/** The indentation of the line that holds `offset`. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))?.[0] ?? ''
}

/** Text that holds no string, with spaces in place of its comments. */
export function blankComments(text: string): string {
  return text.replace(COMMENT, (comment) => ' '.repeat(comment.length))
}
