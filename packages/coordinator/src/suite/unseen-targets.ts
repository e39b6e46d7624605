import { components } from '@aftertaste/core/components'
import { remember } from '@aftertaste/core/multimap'
import type { Entry } from './entry.ts'
import type { Wait } from './waits.ts'

type Node = Entry | Wait

/**
 * Tells whether a wait holds its file back until a file that it covers is loaded, since that one's source could hide a
 * match. `waitsOf` has every file that the run needs.
 *
 * A file is not held for one that waits for it in turn, or that runs in a later stage. Holding would cost a second
 * load each, as when many files look for one test in `**`. `Honoured` fails the run if such a file does hold a match.
 */
export function holdsForUnseen(
  waitsOf: ReadonlyMap<Entry, readonly Wait[]>,
  stageOf: (entry: Entry) => number,
): (entry: Entry, wait: Wait) => boolean {
  const isNeeded = (entry: Entry): boolean => waitsOf.has(entry)
  const next = (node: Node): readonly Node[] =>
    'pending' in node ? [...node.pending, ...node.unseen].filter(isNeeded) : (waitsOf.get(node) ?? [])
  const waits = [...waitsOf.values()].flat().filter(({ unseen }) => unseen.length > 0)
  const cycleOf = new Map(components<Node>(waits, next).flatMap((nodes) => nodes.map((node) => [node, nodes] as const)))

  const firstStage = (entries: readonly Entry[]): number =>
    entries.reduce((low, entry) => Math.min(low, stageOf(entry)), Number.POSITIVE_INFINITY)
  // Many files can share one wait, so its unseen files are gone through once.
  const stages = new Map<Wait, { ofAll: number; outsideCycle: number }>()
  return (entry, wait) => {
    const cycle = cycleOf.get(wait)
    const { ofAll, outsideCycle } = remember(stages, wait, () => {
      const unseen = wait.unseen.filter(isNeeded)
      return {
        ofAll: firstStage(unseen),
        outsideCycle: firstStage(unseen.filter((each) => cycleOf.get(each) !== cycle)),
      }
    })
    return (cycleOf.get(entry) === cycle ? outsideCycle : ofAll) <= stageOf(entry)
  }
}
