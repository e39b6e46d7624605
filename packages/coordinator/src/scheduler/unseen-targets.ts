import { addAll, Multiset, remember } from '@aftertaste/core/util'
import type { NeededTests } from '../suite/needed-tests.ts'
import type { TestFileState } from '../suite/test-file.ts'
import type { FilePrerequisites } from './prerequisites.ts'
import type { Priorities } from './priorities.ts'
import type { Wait } from './wait.ts'
import { WaitCycles } from './wait-cycles.ts'

/**
 * The stages of the needed files that are `unseen` in one wait, split by whether they are in a cycle with that wait.
 */
interface UnseenStages {
  readonly inCycle: Multiset<number>
  readonly outside: Multiset<number>
}

/**
 * Decides whether a wait holds its dependant back until an `unseen` file is loaded, since that file's source could hide
 * a target.
 *
 * A dependant is not held for a file that in turn waits for it, or that runs in a later stage. Holding would cost each
 * file a second load, as when many files look for one test in `**`. `MissedWaits` fails the run if such a file does
 * hold a target.
 */
export class UnseenTargets {
  private readonly needed: NeededTests
  private readonly prerequisites: FilePrerequisites
  private readonly priorities: Priorities
  /** In this graph, a wait leads to its unseen files as well as to its pending ones. */
  private readonly cycles = new WaitCycles()
  private readonly stages = new Map<Wait, UnseenStages>()
  /** For each file, the entries that it has in `stages`, so that they can be removed. */
  private readonly counted = new Map<TestFileState, { stage: number; places: [Wait, keyof UnseenStages][] }>()

  constructor(needed: NeededTests, prerequisites: FilePrerequisites, priorities: Priorities) {
    this.needed = needed
    this.prerequisites = prerequisites
    this.priorities = priorities
  }

  /** Takes the files whose edges or priority may have changed. Returns the files for which `holds` may have changed. */
  update(changed: ReadonlySet<TestFileState>): Set<TestFileState> {
    const { prerequisites } = this
    for (const testFile of changed) {
      const outgoing = [...prerequisites.waitsOf(testFile)]
      const incoming =
        outgoing.length > 0 ? [...prerequisites.waitsOn(testFile), ...prerequisites.waitsBlindTo(testFile)] : []
      this.cycles.set(testFile, incoming, outgoing)
    }
    const affected = new Set<TestFileState>()
    const recounted = new Set(changed)
    for (const wait of this.cycles.update()) {
      addAll(affected, wait.dependants)
      addAll(recounted, wait.filesThatAre('unseen'))
    }
    const before = new Map<Wait, string>()
    for (const testFile of recounted) this.count(testFile, before)
    for (const [wait, lowest] of before)
      if (lowest !== this.lowestStages(wait).join()) addAll(affected, wait.dependants)
    return affected
  }

  holds(testFile: TestFileState, wait: Wait): boolean {
    if (!wait.has('unseen')) return false
    const [inCycle, outside] = this.lowestStages(wait)
    const lowest = this.isInCycle(testFile, wait) ? outside : Math.min(inCycle, outside)
    return lowest <= this.priorities.of(testFile).stage
  }

  /**
   * Updates the file's entries in `stages`. Saves in `before` each wait's lowest stages from before its first change.
   */
  private count(testFile: TestFileState, before: Map<Wait, string>): void {
    const stagesOf = (wait: Wait): UnseenStages => {
      remember(before, wait, () => this.lowestStages(wait).join())
      return remember(this.stages, wait, () => ({ inCycle: new Multiset(), outside: new Multiset() }))
    }
    const old = this.counted.get(testFile)
    this.counted.delete(testFile)
    if (old) for (const [wait, side] of old.places) stagesOf(wait)[side].delete(old.stage)

    const waits = this.prerequisites.waitsBlindTo(testFile)
    if (waits.size === 0 || !this.needed.files.has(testFile)) return
    const { stage } = this.priorities.of(testFile)
    const places = Array.from(waits, (wait): [Wait, keyof UnseenStages] => [
      wait,
      this.isInCycle(testFile, wait) ? 'inCycle' : 'outside',
    ])
    for (const [wait, side] of places) stagesOf(wait)[side].add(stage)
    this.counted.set(testFile, { stage, places })
  }

  private isInCycle(testFile: TestFileState, wait: Wait): boolean {
    return this.cycles.cycleOf(testFile) === this.cycles.componentOf(wait)
  }

  private lowestStages(wait: Wait): [inCycle: number, outside: number] {
    const { inCycle = [], outside = [] } = this.stages.get(wait) ?? {}
    return [Math.min(...inCycle), Math.min(...outside)]
  }
}
