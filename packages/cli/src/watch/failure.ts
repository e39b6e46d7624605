import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { attempt, readText } from '@aftertaste/coordinator/util'
import { widthOf } from '@aftertaste/reporter'
import { plainLines } from '../plain-lines.ts'
import { withUserFrames } from '../stack.ts'
import type { StyledText } from './line.ts'

/** How many lines of source stand on each side of the one that failed. */
const CONTEXT = 2
const MAX_SOURCE_LINE = 300

const FRAME = /^\s+at (?:.*? \((.+):(\d+):(\d+)\)|(?:async )?(.+):(\d+):(\d+))$/
const MARKED_LINE = /^\s*> *\d+ \|/

/** The colours of a diff are the hosts' own: green for what was expected, and red for what came. */
const STYLES: readonly [RegExp, Omit<StyledText, 'text'>][] = [
  [/^\s+at /, { dim: true }],
  [MARKED_LINE, { bold: true }],
  [/^\s*\d+ \|/, { dim: true }],
  [/^\s*\| *\^/, { color: 'red', bold: true }],
  [/^(?:- |\s*Expected\b[^:]*:)/, { color: 'green' }],
  [/^(?:\+ |\s*Received\b[^:]*:)/, { color: 'red' }],
]

/** A host's text for an error as styled lines, with the source around the first frame that is the user's. */
export function failureLines(error: string, root: string): StyledText[] {
  const lines = plainLines(withUserFrames(error).trim())
  const frames = lines.filter((line) => /^\s+at /.test(line))
  // Vitest's diff follows the stack, and is of more use before it.
  const message = lines.filter((line) => !frames.includes(line))
  const source = message.some((line) => MARKED_LINE.test(line)) ? [] : codeFrame(frames, root)
  const [headline = '', ...rest] = [...message, ...source, ...frames]
  const styled = rest.map((text) => ({ text, ...STYLES.find(([sign]) => sign.test(text))?.[1] }))
  return [{ text: headline, color: 'red', bold: true }, ...styled]
}

function codeFrame(frames: readonly string[], root: string): string[] {
  for (const frame of frames) {
    const [place = '', line, column] = FRAME.exec(frame)?.slice(1).filter(Boolean) ?? []
    const path = place.startsWith('file:') ? attempt(() => fileURLToPath(place)) : resolve(root, place)
    const source = (path && readText(path)?.split(/\r\n?|\n/)) || []
    if (source[Number(line) - 1] !== undefined) return ['', ...excerpt(source, Number(line), Number(column)), '']
  }
  return []
}

/** `line` and `column` count from 1. */
function excerpt(source: readonly string[], line: number, column: number): string[] {
  const [first, last] = [Math.max(line - CONTEXT, 1), Math.min(line + CONTEXT, source.length)]
  const gutter = (label: number | ''): string =>
    `${label === line ? '>' : ' '} ${String(label).padStart(String(last).length)} | `
  const shown = (text: string): string => plainLines(text.slice(0, MAX_SOURCE_LINE)).join('')
  return source.slice(first - 1, last).flatMap((text, index) => {
    const row = gutter(first + index) + shown(text)
    return first + index === line
      ? [row, `${gutter('')}${' '.repeat(widthOf(shown(text.slice(0, column - 1))))}^`]
      : row
  })
}
