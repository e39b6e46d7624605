import { components } from '@aftertaste/core/components'
import { remember } from '@aftertaste/core/multimap'
import type { Entry } from './entry.ts'
import type { Wait } from './waits.ts'

type Node = Entry | Wait

/**
 * The files that cannot start yet, because a file that one of their targets covers has still to be loaded, and could
 * hold a match that its source does not show. `waitsOf` has every file that is needed.
 *
 * A file is not held for one that waits for it in turn, or that runs in a later stage. Holding would cost a second
 * load each, as when many files look for one test in `**`. `Honoured` fails the run if such a file does hold a match.
 */
export function heldForUnseen(
  waitsOf: ReadonlyMap<Entry, readonly Wait[]>,
  stageOf: (entry: Entry) => number,
): Set<Entry> {
  const dependants = [...waitsOf].filter(([, waits]) => waits.some(({ unseen }) => unseen.length > 0))
  const isNeeded = (entry: Entry): boolean => waitsOf.has(entry)
  const next = (node: Node): readonly Node[] =>
    'pending' in node ? [...node.pending, ...node.unseen].filter(isNeeded) : (waitsOf.get(node) ?? [])
  const cycles = components<Node>(
    dependants.map(([entry]) => entry),
    next,
  )
  const cycleOf = new Map(cycles.flatMap((nodes) => nodes.map((node) => [node, nodes] as const)))

  const firstStages = new Map<Wait, { any: number; outside: number }>()
  const firstStage = (entries: readonly Entry[]): number =>
    entries.reduce((low, entry) => Math.min(low, stageOf(entry)), Number.POSITIVE_INFINITY)
  const holds = (entry: Entry, wait: Wait): boolean => {
    const { any, outside } = remember(firstStages, wait, () => {
      const unseen = wait.unseen.filter(isNeeded)
      return {
        any: firstStage(unseen),
        outside: firstStage(unseen.filter((each) => cycleOf.get(each) !== cycleOf.get(wait))),
      }
    })
    return (cycleOf.get(entry) === cycleOf.get(wait) ? outside : any) <= stageOf(entry)
  }
  return new Set(
    dependants.filter(([entry, waits]) => waits.some((wait) => holds(entry, wait))).map(([entry]) => entry),
  )
}
