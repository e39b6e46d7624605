import { Multiset, remember, stronglyConnected } from '@aftertaste/core/util'
import type { TestFileState } from '../suite/test-file.ts'
import type { Wait } from './wait.ts'

/** A strongly connected component: waits that all lead to each other. A wait on no cycle is a component by itself. */
export type WaitComponent = readonly Wait[]

interface FileWaits {
  readonly incoming: readonly Wait[]
  readonly outgoing: readonly Wait[]
}

/**
 * Finds the cycles in a graph where waits lead to files, and files to waits, as edges are added and removed.
 *
 * It stores only which wait leads to which, with a count of the files between them. So when a thousand files share a
 * wait, adding or removing one of them starts no search.
 */
export class WaitCycles {
  private readonly files = new Map<TestFileState, FileWaits>()
  private readonly next = new Map<Wait, Multiset<Wait>>()
  private readonly components = new Map<Wait, WaitComponent>()
  /** The waits from which `update` must search. */
  private readonly starts = new Set<Wait>()

  /** Replaces the edges of a file. */
  set(testFile: TestFileState, incoming: readonly Wait[], outgoing: readonly Wait[]): void {
    const before = this.files.get(testFile)
    // A file with edges on one side only is on no cycle.
    if (incoming.length > 0 && outgoing.length > 0) this.files.set(testFile, { incoming, outgoing })
    else this.files.delete(testFile)
    for (const from of incoming) {
      for (const to of outgoing) {
        const isNew = remember(this.next, from, () => new Multiset()).add(to)
        if (isNew && this.componentOf(from) !== this.componentOf(to)) this.starts.add(to)
      }
    }
    for (const from of before?.incoming ?? []) {
      for (const to of before?.outgoing ?? []) {
        const isGone = this.next.get(from)?.delete(to)
        if (isGone && from !== to && this.componentOf(from) === this.componentOf(to)) this.starts.add(to)
      }
    }
  }

  /** Call after `set`. Returns the waits whose component has changed. */
  update(): Wait[] {
    const found = stronglyConnected(this.starts, (wait) => [...(this.next.get(wait) ?? [])])
    this.starts.clear()
    const changed = found.filter((waits) => {
      const before = this.componentOf(waits[0] as Wait)
      return before.length !== waits.length || waits.some((wait) => this.componentOf(wait) !== before)
    })
    for (const waits of changed) for (const wait of waits) this.components.set(wait, waits)
    return changed.flat()
  }

  componentOf(wait: Wait): WaitComponent {
    return remember(this.components, wait, () => [wait])
  }

  /** The component that has both an edge to the file and an edge from it, if the file is on a cycle. */
  cycleOf(testFile: TestFileState): WaitComponent | undefined {
    const waits = this.files.get(testFile)
    if (!waits) return undefined
    const above = new Set(waits.incoming.map((wait) => this.componentOf(wait)))
    return waits.outgoing.map((wait) => this.componentOf(wait)).find((component) => above.has(component))
  }
}
