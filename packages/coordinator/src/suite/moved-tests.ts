import { type DeclaredNode, HOLE, type SketchedTest, sketchedTests } from '@aftertaste/core/model'
import { abbreviate, MAX_QUOTED } from '@aftertaste/core/util'
import type { History } from '../cache/history.ts'
import type { SketchCache } from '../cache/sketches.ts'
import { isUnfiltered } from './matched-tests.ts'
import type { Suite } from './suite.ts'
import type { TestFileState } from './test-file.ts'

/**
 * A failed test that is missing from its file may have moved. This returns the files whose source may hold a test of
 * that name, and records them as failed. Call it when the run's files have their results.
 */
export async function blameNewHomes(
  suite: Suite,
  history: History,
  sketches: Pick<SketchCache, 'read'>,
): Promise<TestFileState[]> {
  const missing = suite.testFiles.flatMap(({ phase, result }) =>
    phase === 'done' && result
      ? history.missingFrom(result).map(({ path }) => ({ file: result.file, name: path.at(-1) ?? '' }))
      : [],
  )
  const [first] = missing
  if (!first) return []
  await suite.complete()
  const names = [...new Set(missing.map(({ name }) => name))]
  const homes = suite.testFiles.filter(
    ({ result, wanted, criteria, file }) =>
      !(result && wanted && isUnfiltered(criteria)) && mayDeclare(sketches.read(file.path).children, names),
  )
  history.blame(
    homes.map(({ file }) => file),
    `"${abbreviate(first.name, MAX_QUOTED)}" failed, and is no longer in ${first.file}`,
  )
  return homes
}

function mayDeclare(nodes: readonly DeclaredNode[], names: readonly string[]): boolean {
  return [...sketchedTests(nodes)].some(({ node }) => names.some((name) => mayBeNamed(node, name)))
}

function mayBeNamed(test: SketchedTest, name: string): boolean {
  if (test.open !== undefined) return true
  const parts = test.name.split(HOLE)
  return parts.length > 1 ? parts.every((part) => name.includes(part)) : test.name === name
}
