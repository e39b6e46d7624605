import { bisect } from './collections.ts'

/** The source of a regular expression that matches `text` as it stands. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}

/** The offset at which each line of `text` starts. */
export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]
}

/** The line that holds `offset`, counted from 1. */
export function lineAt(starts: readonly number[], offset: number): number {
  return bisect(starts.length, (line) => (starts[line] as number) > offset)
}
