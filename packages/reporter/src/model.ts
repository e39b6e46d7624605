import type { FileState, RunEvent } from '@aftertaste/coordinator/events'
import type { FileResult } from '@aftertaste/coordinator/results'
import { type FileName, keyOf, type Place, type TestId } from '@aftertaste/core/model'
import { TreeFile } from './file.ts'
import { type FileItem, type FileItemPhase, type Item, noTotals, type TestItem, type Totals } from './items.ts'

export interface TreeOptions {
  /** For watch mode: a test that a run does not select keeps its last result. */
  readonly keep?: boolean
}

/** The suite as files, groups and tests. An event costs at most the size of the file that it is about. */
export class TreeModel {
  /** How many runs have started. */
  run = 0
  /** Rises with every change. */
  version = 0
  root = ''
  hideSuccesses = false
  isRunning = false
  /** The run's outcome and summary, once it has ended. */
  conclusion: { readonly failed: boolean; readonly text: string } | undefined
  private readonly keep: boolean
  private counts = noTotals()
  private known = new Map<string, TreeFile>()
  private readonly open = new Set<TreeFile>()

  constructor({ keep = false }: TreeOptions = {}) {
    this.keep = keep
  }

  /** The totals of all tests, including results kept from earlier runs. */
  get totals(): Readonly<Totals> {
    return this.counts
  }

  /** In the order of their first events. */
  get files(): FileItem[] {
    return [...this.known.values()]
  }

  /** The files that this run has yet to finish. */
  get unfinished(): FileItem[] {
    return [...this.open]
  }

  file(name: FileName): FileItem | undefined {
    return this.known.get(keyOf(name))
  }

  test(id: Omit<TestId, 'path'>): TestItem | undefined {
    return this.known.get(keyOf(id))?.testAt(id.position)
  }

  /** The item's prerequisites that have not ended: files for a file, and tests for a test. */
  waitingFor(item: Item): Place[] {
    if (item.kind === 'group') return []
    if (item.kind === 'file') {
      return item.prerequisites
        .filter((name) => this.file(name)?.phase !== 'done')
        .map((name) => ({ ...name, path: [] }))
    }
    return (item.prerequisites ?? []).filter((id) => ['waiting', 'running'].includes(this.test(id)?.state ?? 'waiting'))
  }

  apply(event: RunEvent): void {
    this.version++
    if (event.type === 'start') this.start(event)
    else if (event.type === 'file') this.move(event.name, event)
    else if (event.type === 'status') this.enter(event.test, 'running').tell(event, this.run)
    else if (event.type === 'result') this.enter(event.result, 'done').settle(event.result, this.run, true)
    else this.end(event)
  }

  /** Takes the host's result for a file that the coordinator sent no event about. */
  adopt(result: FileResult): FileItem {
    this.version++
    const file = this.enter(result, 'done')
    file.settle(result, this.run, false)
    return file
  }

  /** For a file that was deleted. */
  forget(name: FileName): void {
    const file = this.known.get(keyOf(name))
    if (!file) return
    this.version++
    file.clear()
    this.known.delete(file.key)
    this.open.delete(file)
  }

  /** Forgets every file. */
  clear(): void {
    this.version++
    this.known = new Map()
    this.counts = noTotals()
    this.open.clear()
  }

  private start({ root, hideSuccesses }: Extract<RunEvent, { type: 'start' }>): void {
    this.dropUnfinished()
    if (!this.keep) this.clear()
    this.run++
    this.root = root
    this.hideSuccesses = hideSuccesses
    this.isRunning = true
    this.conclusion = undefined
  }

  private end({ failed, text }: Extract<RunEvent, { type: 'end' }>): void {
    this.dropUnfinished()
    this.isRunning = false
    this.conclusion = { failed, text }
  }

  private dropUnfinished(): void {
    for (const file of this.open) this.move(file.id, { state: 'dropped' })
  }

  private move(name: FileName, to: FileState): void {
    const file = this.enter(name, to.state === 'dropped' ? 'idle' : to.state)
    if (to.state === 'waiting') file.prerequisites = to.waitingFor
    if (to.state === 'queued') file.marks = to.marks
    if (to.state === 'dropped' && file.isEmpty) this.forget(name)
  }

  private enter(name: FileName, phase: FileItemPhase): TreeFile {
    const file = this.known.get(keyOf(name)) ?? new TreeFile(name, this.counts)
    this.known.set(file.key, file)
    file.phase = phase
    file.prerequisites = []
    if (phase === 'idle' || phase === 'done') this.open.delete(file)
    else this.open.add(file)
    return file
  }
}
