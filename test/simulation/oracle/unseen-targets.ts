import type { TestFileState } from '@aftertaste/coordinator/suite/test-file'
import { remember } from '@aftertaste/core/util/collections'
import { stronglyConnected } from '@aftertaste/core/util/strongly-connected'
import type { Wait } from './prerequisites.ts'

type HoldNode = TestFileState | Wait

/**
 * Tells whether a wait holds its file back until a file that it covers is loaded, since that one's source could hide a
 * match. `waitsOf` has every file that the run needs.
 *
 * A file is not held for one that waits for it in turn, or that runs in a later stage. Holding would cost a second
 * load each, as when many files look for one test in `**`. `Honoured` fails the run if such a file does hold a match.
 */
export function holdsForUnseen(
  waitsOf: ReadonlyMap<TestFileState, readonly Wait[]>,
  stageOf: (testFile: TestFileState) => number,
): (testFile: TestFileState, wait: Wait) => boolean {
  const isNeeded = (testFile: TestFileState): boolean => waitsOf.has(testFile)
  const next = (node: HoldNode): readonly HoldNode[] =>
    'pending' in node ? [...node.pending, ...node.unseen].filter(isNeeded) : (waitsOf.get(node) ?? [])
  const waits = [...waitsOf.values()].flat().filter(({ unseen }) => unseen.length > 0)
  const cycleOf = new Map(
    stronglyConnected<HoldNode>(waits, next).flatMap((nodes) => nodes.map((node) => [node, nodes] as const)),
  )

  const firstStage = (testFiles: readonly TestFileState[]): number =>
    testFiles.reduce((low, testFile) => Math.min(low, stageOf(testFile)), Number.POSITIVE_INFINITY)
  // Many files can selected one wait, so its unseen files are gone through once.
  const stages = new Map<Wait, { ofAll: number; outsideCycle: number }>()
  return (testFile, wait) => {
    const cycle = cycleOf.get(wait)
    const { ofAll, outsideCycle } = remember(stages, wait, () => {
      const unseen = wait.unseen.filter(isNeeded)
      return {
        ofAll: firstStage(unseen),
        outsideCycle: firstStage(unseen.filter((each) => cycleOf.get(each) !== cycle)),
      }
    })
    return (cycleOf.get(testFile) === cycle ? outsideCycle : ofAll) <= stageOf(testFile)
  }
}
