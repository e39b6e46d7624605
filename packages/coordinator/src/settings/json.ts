import { AftertasteError, abbreviate, lineAt, lineStarts, visible } from '@aftertaste/core/util'
import { type JSONPath, type ParseError, parse, printParseErrorCode, visit } from 'jsonc-parser'

/** A JSON file's value, and where its parts stand. */
export interface JsonDocument {
  readonly value: unknown
  /** The line, from 1, of a path such as `rules[0].tests`, or else of the nearest value around it that exists. */
  lineOf(path: string): number
}

const FIXES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is not JSON. Keys and text take straight double quotes',
  InvalidCommentToken: 'JSON has no comments',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma before this',
  CloseBraceExpected: 'expected a closing }',
  CloseBracketExpected: 'expected a closing ]',
  EndOfFileExpected: 'expected the file to end here',
  UnexpectedEndOfString: 'the text has no closing quote',
  InvalidEscapeCharacter: 'a backslash must be written twice. In a path, write /',
}

/** Reads strict JSON. A mistake, such as a key that is given twice, is an error that names `path` and shows the line. */
export function readJson(text: string, path: string): JsonDocument {
  const starts = lineStarts(text)
  const errorAt = (offset: number, problem: string): Error => {
    const line = lineAt(starts, offset)
    const shown = visible(abbreviate(text.slice(starts[line - 1], starts[line]).trim(), 120))
    return new AftertasteError(`Cannot read ${path}:${line}: ${problem}.${shown && `\n  ${shown}`}`)
  }
  if (text.trim() === '') throw errorAt(0, 'it is empty. Write {} for no settings')

  const errors: ParseError[] = []
  parse(text, errors, { disallowComments: true })
  const [first] = errors
  if (first) {
    const before = text.slice(0, first.offset).trimEnd()
    if (before.endsWith(',') && /[}\]]/.test(text.charAt(first.offset)))
      throw errorAt(before.length - 1, 'JSON allows no comma after the last item. Remove it')
    const problem = FIXES[printParseErrorCode(first.error)] ?? 'this is not JSON'
    throw errorAt(Math.min(first.offset, text.trimEnd().length - 1), problem)
  }

  const offsets = new Map<string, number>()
  const keys = new Set<string>()
  const noteValue = (offset: number, at: JSONPath): void => {
    if (!offsets.has(textOf(at))) offsets.set(textOf(at), offset)
  }
  visit(text, {
    onObjectBegin: (offset, _length, _line, _column, at) => noteValue(offset, at()),
    onArrayBegin: (offset, _length, _line, _column, at) => noteValue(offset, at()),
    onLiteralValue: (_, offset, _length, _line, _column, at) => noteValue(offset, at()),
    onObjectProperty(key, offset, _length, _line, _column, at) {
      const id = JSON.stringify([...at(), key])
      if (keys.has(id)) throw errorAt(offset, `${JSON.stringify(key)} is given twice. Join the two, or remove one`)
      keys.add(id)
      noteValue(offset, [...at(), key])
    },
  })
  const offsetOf = (at: string): number => offsets.get(at) ?? offsetOf(at.replace(/[.[]?[^.[]*$/, ''))
  return { value: JSON.parse(text), lineOf: (at) => lineAt(starts, offsetOf(at)) }
}

/** As a `Validator` writes a path. */
function textOf(path: JSONPath): string {
  return path.reduce<string>(
    (text, key) => (typeof key === 'number' ? `${text}[${key}]` : text ? `${text}.${key}` : key),
    '',
  )
}
