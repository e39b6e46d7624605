import { abbreviate, MAX_QUOTED } from '@aftertaste/core/pattern/display'
import { HOLE, type SketchedTest } from '@aftertaste/core/sketch'
import type { TreeNode } from '@aftertaste/core/tree'
import type { SketchCache } from '../cache/sketches.ts'
import type { History } from '../history.ts'
import { isUnfiltered } from '../suite/choices.ts'
import type { Entry } from '../suite/entry.ts'
import type { Suite } from '../suite/suite.ts'

/**
 * A failed test that is no longer in its file may have moved. This puts on record, and returns, the files whose source
 * may show a test of that name. Call it when the run's files have their results.
 */
export async function blameNewHomes(
  suite: Suite,
  history: History,
  sketches: Pick<SketchCache, 'read'>,
): Promise<Entry[]> {
  const missing = suite.entries.flatMap(({ phase, result }) =>
    phase === 'done' && result
      ? history.missingFrom(result).map(({ path }) => ({ file: result.file, name: path.at(-1) ?? '' }))
      : [],
  )
  const [first] = missing
  if (!first) return []
  await suite.complete()
  const names = [...new Set(missing.map(({ name }) => name))]
  const homes = suite.entries.filter(
    ({ result, wanted, criteria, file }) =>
      !(result && wanted && isUnfiltered(criteria)) && mayDeclare(sketches.read(file.path).children, names),
  )
  history.blame(
    homes.map(({ file }) => file),
    `"${abbreviate(first.name, MAX_QUOTED)}" failed, and is no longer in ${first.file}`,
  )
  return homes
}

function mayDeclare(nodes: readonly TreeNode[], names: readonly string[]): boolean {
  return nodes.some((node) =>
    node.kind === 'test' ? names.some((name) => mayBeNamed(node, name)) : mayDeclare(node.children, names),
  )
}

function mayBeNamed(test: SketchedTest, name: string): boolean {
  if (test.open !== undefined) return true
  const parts = test.name.split(HOLE)
  return parts.length > 1 ? parts.every((part) => name.includes(part)) : test.name === name
}
