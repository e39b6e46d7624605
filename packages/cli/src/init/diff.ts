import { visible } from '@aftertaste/core/util'

const CONTEXT = 2

interface DiffRow {
  sign: ' ' | '-' | '+'
  text: string
  /** How many lines of each text come before it. */
  old: number
  new: number
}

/** A unified diff, to be read. `before` is missing for a new file. */
export function diff(name: string, before: string | undefined, after: string): string {
  const rows = compare(linesOf(before ?? ''), linesOf(after))
  const header = [`--- ${before === undefined ? '/dev/null' : name}`, `+++ ${name}`]
  const lines = [...header, ...hunksOf(rows).flatMap(printHunk)]
  return lines.map((line) => line.split('\t').map(visible).join('\t')).join('\n')
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/)
}

function compare(before: readonly string[], after: readonly string[]): DiffRow[] {
  const rows: DiffRow[] = []
  const at = { old: 0, new: 0 }
  const take = (sign: DiffRow['sign'], count: number): void => {
    for (let taken = 0; taken < count; taken++) {
      rows.push({ sign, text: (sign === '+' ? after[at.new] : before[at.old]) ?? '', ...at })
      if (sign !== '+') at.old++
      if (sign !== '-') at.new++
    }
  }
  while (at.old < before.length || at.new < after.length) {
    const [removed, added] = nextCommonLine(before.slice(at.old), after.slice(at.new))
    take('-', removed)
    take('+', added)
    if (at.old < before.length) take(' ', 1)
  }
  return rows
}

/** The fewest lines to drop from each side so that both start alike. Our edits are too small to need more. */
function nextCommonLine(before: readonly string[], after: readonly string[]): [number, number] {
  for (let dropped = 0; dropped < before.length + after.length; dropped++) {
    for (let removed = 0; removed <= dropped && removed < before.length; removed++) {
      if (before[removed] === after[dropped - removed]) return [removed, dropped - removed]
    }
  }
  return [before.length, after.length]
}

function hunksOf(rows: readonly DiffRow[]): DiffRow[][] {
  const hunks: DiffRow[][] = [[]]
  rows.forEach((row, index) => {
    const near = rows.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1)
    if (near.some(({ sign }) => sign !== ' ')) hunks.at(-1)?.push(row)
    else hunks.push([])
  })
  return hunks.filter((hunk) => hunk.length > 0)
}

function printHunk(rows: readonly DiffRow[]): string[] {
  const range = (side: 'old' | 'new', without: DiffRow['sign']): string => {
    const count = rows.filter(({ sign }) => sign !== without).length
    return `${(rows[0]?.[side] ?? 0) + Math.min(count, 1)},${count}`
  }
  return [`@@ -${range('old', '+')} +${range('new', '-')} @@`, ...rows.map(({ sign, text }) => sign + text)]
}
