import type { Span } from '../util/index.ts'

/**
 * Why a text is not an expression. It is not an `Error`, because most faults only mean "this is plain text" or "this
 * suggestion does not work", and need no stack trace.
 */
export class Fault {
  /**
   * Only text with a `syntax` fault can still be read as plain text. `refused` text parses, but cannot be what was
   * meant. `limit` is for text that is too long or too deeply nested.
   */
  readonly kind: 'syntax' | 'refused' | 'limit'
  readonly span: Span
  readonly problem: string
  /** The rule that was broken, as a sentence. */
  readonly advice: string | undefined

  constructor(kind: Fault['kind'], span: Span, problem: string, advice?: string) {
    this.kind = kind
    this.span = span
    this.problem = problem
    this.advice = advice
  }
}
