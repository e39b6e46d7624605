import { type Flag, takeFlags } from '@aftertaste/coordinator/settings'
import { Validator } from '@aftertaste/core/validate'

const FORMATS = ['mermaid', 'dot', 'html'] as const
export type Format = (typeof FORMATS)[number]

const FORMAT_FLAG: Flag = {
  key: 'format',
  flag: 'format',
  kind: { argument: FORMATS.join('|'), example: 'html' },
  help: 'How to draw the graph.',
}

export function takeFormat(args: readonly string[]): { format: Format; rest: string[] } {
  const { flags, rest } = takeFlags(args, { options: [FORMAT_FLAG] })
  const text = flags.format?.at(-1)?.text ?? 'mermaid'
  const format = FORMATS.find((candidate) => candidate === text)
  if (!format) throw new Validator(text, '--format').unexpected('mermaid, dot or html')
  return { format, rest }
}
