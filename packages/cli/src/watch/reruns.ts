import type { Rerun } from '@aftertaste/coordinator/command'
import { type FileName, keyOf } from '@aftertaste/core/model'
import { MAX_LENGTH, quoteString } from '@aftertaste/core/pattern'
import { groupBy } from '@aftertaste/core/util'
import type { FileItem, Item, TestItem } from '@aftertaste/reporter'
import type { Board } from './board.ts'

/** Some tests of a file by their positions, or the whole of it. */
interface Pick {
  readonly name: FileName
  readonly positions?: readonly number[]
}

/** The user's own patterns still narrow a file or a group, unless they would leave nothing of it. */
export function rerunOfItem(board: Board, item: Item): Rerun {
  const tests = testsOf(item)
  const picks = item.kind === 'file' ? [{ name: item.id }] : picksOf(tests)
  return { ...rerunOf(picks), isExact: tests.length === 0 || !tests.some((test) => board.allows(test)) }
}

/** The failed tests, those that they blocked, and the files that failed as a whole. `undefined` if there are none. */
export function rerunOfFailures(files: readonly FileItem[]): Rerun | undefined {
  const picks = files.flatMap((file): Pick[] =>
    file.broken
      ? [{ name: file.id }]
      : picksOf(file.tests.filter(({ state }) => ['failed', 'blocked'].includes(state))),
  )
  return picks.length > 0 ? { ...rerunOf(picks), isExact: true } : undefined
}

export function rerunOfPattern(pattern: string, matches: readonly TestItem[]): Rerun {
  return { files: picksOf(matches).map(({ name }) => name), pattern }
}

export function testsOf(item: Item): TestItem[] {
  return item.kind === 'test' ? [item] : item.children.flatMap(testsOf)
}

function picksOf(tests: readonly TestItem[]): Pick[] {
  return [...groupBy(tests, ({ id }) => keyOf(id)).values()].map((own) => {
    const { file, project } = (own[0] as TestItem).id
    return { name: { file, project }, positions: own.map(({ id }) => id.position) }
  })
}

/** Where no pattern can be that long, the files run whole. */
function rerunOf(picks: readonly Pick[]): Rerun {
  const files = picks.map(({ name }) => name)
  const pattern = picks.map(patternOf).join(' || ')
  const isNeeded = picks.some(({ name, positions }) => positions || name.project)
  return isNeeded && pattern.length <= MAX_LENGTH ? { files, pattern } : { files }
}

function patternOf({ name: { file, project }, positions }: Pick): string {
  const ranges = positions && rangesOf(positions).map(([from, to]) => `FNR >= ${from} && FNR <= ${to}`)
  const terms = [`FILENAME == ${quoteString(file)}`, `PROJECT == ${quoteString(project)}`]
  return [...terms, ...(ranges ? [`(${ranges.join(' || ')})`] : [])].join(' && ')
}

function rangesOf(positions: readonly number[]): [number, number][] {
  const ranges: [number, number][] = []
  for (const position of positions) {
    const last = ranges.at(-1)
    if (last?.[1] === position - 1) last[1] = position
    else ranges.push([position, position])
  }
  return ranges
}
