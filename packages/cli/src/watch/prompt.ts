import { describeNoMatch, type Pattern, parsePattern } from '@aftertaste/core/pattern'
import { count, isUserError } from '@aftertaste/core/util'
import { type Row, rowsOf, type TestItem } from '@aftertaste/reporter'
import type { Board } from './board.ts'
import { characters } from './line.ts'
import { clamp } from './outline.ts'
import { testsOf } from './reruns.ts'

export interface Preview {
  readonly matches: readonly TestItem[]
  /** The matches, under their groups and files. */
  readonly rows: readonly Row[]
  readonly summary: string
  /** Why there are no matches. */
  readonly advice: string
}

/** A pattern that is being typed, and what it would select. */
export class Prompt {
  before = ''
  after = ''
  private readonly board: Board
  private top = 0
  private cache: { text: string; version: number; preview: Preview } | undefined

  constructor(board: Board) {
    this.board = board
  }

  get text(): string {
    return this.before + this.after
  }

  get preview(): Preview {
    const { text } = this
    const { version } = this.board.model
    if (this.cache?.text !== text || this.cache.version !== version) {
      this.cache = { text, version, preview: previewOf(this.board, text) }
    }
    return this.cache.preview
  }

  window(height: number): readonly Row[] {
    const { rows } = this.preview
    this.top = clamp(this.top, 0, rows.length - height)
    return rows.slice(this.top, this.top + height)
  }

  move(by: number): void {
    this.top = Math.max(this.top + by, 0)
  }

  insert(text: string): void {
    this.before += text
    this.top = 0
  }

  edit(key: string): void {
    ;[this.before, this.after] = edited(this.before, this.after, key)
    this.top = 0
  }
}

function edited(before: string, after: string, key: string): [string, string] {
  if (/^.$/su.test(key)) return [before + key, after]
  const previous = characters(before).at(-1) ?? ''
  const next = characters(after)[0] ?? ''
  const head = before.slice(0, before.length - previous.length)
  const tail = after.slice(next.length)
  const results: Record<string, [string, string]> = {
    backspace: [head, after],
    delete: [before, tail],
    left: [head, previous + after],
    right: [before + next, tail],
    home: ['', before + after],
    end: [before + after, ''],
    'ctrl-a': ['', before + after],
    'ctrl-e': [before + after, ''],
    'ctrl-u': ['', after],
    'ctrl-k': [before, ''],
    'ctrl-w': [before.replace(/\S*\s*$/, ''), after],
  }
  return results[key] ?? [before, after]
}

function previewOf(board: Board, text: string): Preview {
  try {
    return matchesOf(board, parsePattern(text))
  } catch (error) {
    if (!isUserError(error)) throw error
    return { matches: [], rows: [], summary: 'not a pattern yet', advice: error.message }
  }
}

function matchesOf(board: Board, pattern: Pattern): Preview {
  const { files } = board
  const tests = files.flatMap((file) => file.tests).filter((test) => board.allows(test))
  const matches = tests.filter(({ id }) => pattern.matches(id))
  const keys = new Set(matches.map(({ key }) => key))
  const rows = files.flatMap((file) => rowsOf(file, (item) => testsOf(item).some(({ key }) => keys.has(key))))
  const summary = `matches ${matches.length.toLocaleString('en-US')} of ${count(tests.length, 'test')}`
  const ids = matches.length > 0 ? undefined : tests.map(({ id }) => id)
  return { matches, rows, summary, advice: ids ? describeNoMatch([pattern], ids).join('\n') : '' }
}
