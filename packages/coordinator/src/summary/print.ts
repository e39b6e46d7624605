type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'hasColors'>

const HEADING = 'aftertaste'

/** Each is a pattern for a part of a line, and the codes that switch its style on and off. */
const STYLES: readonly [RegExp, on: number, off: number][] = [
  [new RegExp(`^${HEADING}$`, 'm'), 1, 22],
  [/^Failed:/gm, 31, 39],
  [/(?<=^ {2})[\d,]+ tests? blocked(?= by )/gm, 33, 39],
  [/^(?:re)?run:/gm, 2, 22],
]

/** `lines` under the heading "aftertaste", or nothing if there are none. */
export function summaryText(lines: readonly string[]): string {
  return lines.length > 0 ? `\n${HEADING}\n${lines.join('\n')}\n` : ''
}

/** `text` as it should be written to `stream`. */
export function coloured(text: string, stream: Stream = process.stderr, env = process.env): string {
  if (env.NO_COLOR || !stream.isTTY || !stream.hasColors?.(16, env)) return text
  return STYLES.reduce((styled, [part, on, off]) => styled.replace(part, `\x1b[${on}m$&\x1b[${off}m`), text)
}
