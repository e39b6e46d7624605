import type { Message } from './messages.ts'

/** In UTF-16 code units. The tree of a file with a million tests fits. */
const MAX_MESSAGE = 128 * 1024 * 1024

// Captured when the module loads, before a test can mock them.
const { parse, stringify } = JSON

export function encode(message: Message): string {
  return `${stringify(message)}\n`
}

/** Turns the text of a connection back into messages, however it was cut into chunks. */
export class Decoder {
  private readonly limit: number
  private pending = ''

  constructor(limit: number = MAX_MESSAGE) {
    this.limit = limit
  }

  /** Throws on anything that is not a message. The connection is then of no further use. */
  push(chunk: string): Message[] {
    const lines = chunk.split('\n')
    lines[0] = this.pending + lines[0]
    if (lines.some((line) => line.length > this.limit)) {
      this.pending = ''
      throw new RangeError(`A message is longer than the limit of ${this.limit} characters.`)
    }
    this.pending = lines.pop() as string
    return lines.map(decode)
  }
}

function decode(line: string): Message {
  const message: Message | null = parse(line)
  const isCall = typeof message?.method === 'string' && Array.isArray(message.args)
  const isAnswer = message?.method === undefined && typeof message?.id === 'number'
  if (!message || !(isCall || isAnswer)) throw new SyntaxError('A line is neither a call nor an answer.')
  return message
}
