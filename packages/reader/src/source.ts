import { lineAt, lineStarts } from '@aftertaste/core/util'
import type * as Oxc from 'oxc-parser'
import { isTooDeep } from './nesting.ts'
import { parser } from './parser.ts'

/** A file's text and its syntax tree. */
export class SourceFile {
  readonly path: string
  readonly text: string
  /** The syntax tree, or why there is none, as the end of a sentence about the file. */
  readonly program: Oxc.Program | string
  private starts: number[] | undefined

  constructor(path: string, text: string | undefined) {
    this.path = path
    this.text = text ?? ''
    this.program = text === undefined ? 'cannot be read' : this.parse()
  }

  /** The line that holds `offset`, counted from 1. */
  lineAt(offset: number): number {
    this.starts ??= lineStarts(this.text)
    return lineAt(this.starts, offset)
  }

  private parse(): Oxc.Program | string {
    const extension = /\.[cm]?([jt]sx?)$/.exec(this.path)?.[1]
    if (!extension) return 'is neither JavaScript nor TypeScript'
    if (isTooDeep(this.text)) return 'is nested too deeply to be read'
    const parse = parser()
    if (!parse) return 'cannot be read, as oxc-parser did not load'
    const lang = extension === 'ts' || extension === 'tsx' ? extension : 'jsx'
    let offset: number | undefined
    for (const sourceType of ['module', 'commonjs'] as const) {
      const result = parse(this.path, this.text, { lang, sourceType, preserveParens: false })
      const [error] = result.errors
      if (!error) return result.program
      offset ??= error.labels[0]?.start ?? 0
    }
    return `has a syntax error at line ${this.lineAt(offset ?? 0)}`
  }
}
