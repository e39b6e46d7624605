import type { FileResult, HostTestResult } from '@aftertaste/coordinator/results'
import {
  type FileName,
  idOf,
  keyOf,
  type Marks,
  nameOfFile,
  type StatusEvent,
  type TestId,
} from '@aftertaste/core/model'
import { groupBy } from '@aftertaste/core/util'
import { groupTests } from './groups.ts'
import {
  type FileItem,
  type FileItemPhase,
  type GroupItem,
  type ItemState,
  noTotals,
  stateOfAll,
  type TestItem,
  type Totals,
} from './items.ts'

/** One file of the model. Its tree is built when it is read, so that a status costs the same in a file of any size. */
export class TreeFile implements FileItem {
  readonly kind = 'file'
  readonly key: string
  readonly name: string
  readonly id: FileName
  readonly totals: Totals = noTotals()
  phase: FileItemPhase = 'idle'
  prerequisites: readonly FileName[] = []
  marks: Marks | undefined
  broken = false
  errors: readonly string[] = []
  duration: number | undefined
  private readonly suiteTotals: Totals
  private readonly byPosition = new Map<number, TestItem>()
  /** The tests as of the file's last result. */
  private settled: readonly TestItem[] = []
  private tree: readonly (GroupItem | TestItem)[] | undefined

  constructor({ file, project }: FileName, suiteTotals: Totals) {
    this.id = { file, project }
    this.key = keyOf(this.id)
    this.name = nameOfFile(this.id)
    this.suiteTotals = suiteTotals
  }

  get state(): ItemState {
    if (this.phase === 'queued' || this.phase === 'waiting') return 'waiting'
    if (this.phase === 'loading' || this.phase === 'running') return 'running'
    return this.broken ? 'failed' : stateOfAll(this.totals)
  }

  get tests(): TestItem[] {
    return [...this.byPosition.values()].sort((left, right) => left.id.position - right.id.position)
  }

  get children(): readonly (GroupItem | TestItem)[] {
    this.tree ??= groupTests(this.key, this.tests)
    return this.tree
  }

  testAt(position: number): TestItem | undefined {
    return this.byPosition.get(position)
  }

  tell({ test, status }: StatusEvent, run: number): void {
    const known = { ...this.identify(test), run }
    if (status.state === 'waiting') this.put({ ...known, state: 'waiting', prerequisites: status.waitingFor })
    else if (status.state === 'running') this.put({ ...known, state: 'running', progress: status.progress })
    else this.put({ ...known, state: status.outcome, reason: status.reason, blockedBy: status.blockedBy })
  }

  /**
   * Applies the file's result. Hosts report unselected tests as skipped, and the two can be told apart only if the file
   * was `followed`, so that its selected tests had status events.
   */
  settle(result: FileResult, run: number, followed: boolean): void {
    const told = new Map([...this.byPosition].filter(([, test]) => test.run === run && test.state !== 'idle'))
    const earlier = matcher(this.settled)
    const tests = result.tests.map((test): TestItem => {
      const before = earlier(test.path)
      const isUnselected = test.outcome === 'skipped' && !test.note?.reason && !told.has(test.position)
      if (followed && isUnselected) return { state: 'idle', run, ...before, ...this.identify(test) }
      return { ...this.identify(test), run, ...endOf(test, told.get(test.position)) }
    })
    this.clear()
    // A file whose worker died has no tests in its result.
    this.settled = tests.length > 0 ? tests : [...told.values()]
    for (const test of this.settled) this.put(test)
    this.broken = result.broken
    this.errors = result.errors ?? []
    this.duration = result.duration
  }

  clear(): void {
    for (const { state } of this.byPosition.values()) this.count(state, -1)
    this.byPosition.clear()
    this.tree = undefined
  }

  /** Whether nothing is known of the file but its name. */
  get isEmpty(): boolean {
    return this.byPosition.size === 0 && !this.broken
  }

  private identify(test: TestId): Pick<TestItem, 'kind' | 'key' | 'name' | 'id'> {
    return { kind: 'test', key: `${this.key}\0${test.position}`, name: test.path.at(-1) ?? '', id: idOf(test) }
  }

  private put(test: TestItem): void {
    const before = this.byPosition.get(test.id.position)
    if (before) this.count(before.state, -1)
    this.count(test.state, 1)
    this.byPosition.set(test.id.position, test)
    this.tree = undefined
  }

  private count(state: ItemState, change: number): void {
    this.totals[state] += change
    this.suiteTotals[state] += change
  }
}

function endOf(
  { outcome, duration, errors, note }: HostTestResult,
  told: TestItem | undefined,
): Omit<TestItem, 'kind' | 'key' | 'name' | 'id' | 'run'> {
  const blockedBy = note?.blockedBy ?? told?.blockedBy
  const state = outcome === 'skipped' && blockedBy ? 'blocked' : outcome
  return {
    state,
    reason: note?.reason ?? told?.reason,
    blockedBy,
    duration,
    errors,
    pulledIn: note?.pulledIn,
    marks: note,
  }
}

/** An edit moves tests, so an earlier result is found by path: the nth call with a path gives the nth such test. */
function matcher(tests: readonly TestItem[]): (path: readonly string[]) => TestItem | undefined {
  const byPath = groupBy(tests.toReversed(), ({ id }) => JSON.stringify(id.path))
  return (path) => byPath.get(JSON.stringify(path))?.pop()
}
