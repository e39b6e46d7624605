import { idOf, type Status, type StatusEvent } from '@aftertaste/core/model'
import { addAll } from '@aftertaste/core/util'
import { type FileState, type RunEvent, runListeners } from '../events.ts'
import { type FileResult, STOPPED } from '../results.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { ruleMarksOf } from './file-locks.ts'
import type { JobQueue } from './jobs.ts'
import type { Wait } from './wait.ts'

/**
 * The most prerequisites that a waiting file's event names. With no limit, hundreds of files that wait for hundreds
 * would each get a new event at every step.
 */
const MAX_WAITING_FOR = 5

/** Tells reporters and the config's `onStatus` how the run goes. */
export class RunEmitter {
  /** What the listeners threw. */
  readonly problems = new Set<string>()
  private readonly onStatus: ((event: StatusEvent) => unknown) | undefined
  private readonly states = new Map<TestFileState, string>()
  private readonly changed = new Set<TestFileState>()
  private readonly shownOfWait = new WeakMap<Wait, string>()
  /** For each running file, the positions of the tests that have not been reported as done. */
  private readonly open = new Map<TestFileState, Set<number>>()

  constructor(onStatus: RunEmitter['onStatus']) {
    this.onStatus = onStatus
  }

  get isWatched(): boolean {
    return this.onStatus !== undefined || runListeners().size > 0
  }

  emit(event: RunEvent): void {
    this.broadcast(event)
    if (event.type === 'status')
      this.guard('onStatus', () => this.onStatus?.({ test: event.test, status: event.status }))
  }

  /**
   * Notes the files whose state may have changed: `files`, and the dependants of each wait that would show differently.
   */
  noteChanges({ files, waits }: { files: Iterable<TestFileState>; waits: Iterable<Wait> }): void {
    if (runListeners().size === 0) return
    addAll(this.changed, files)
    for (const wait of waits) {
      const shown = JSON.stringify(firstPending(wait).map(nameOf))
      if (shown !== this.shownOfWait.get(wait)) addAll(this.changed, wait.dependants)
      this.shownOfWait.set(wait, shown)
    }
  }

  /** Emits the state of each noted file, if it differs from the last one emitted. */
  tellFileStates(queue: JobQueue): void {
    for (const testFile of this.changed) {
      const state = stateOf(testFile, queue)
      const signature = JSON.stringify(state)
      if (!state || signature === (this.states.get(testFile) ?? '{"state":"dropped"}')) continue
      this.states.set(testFile, signature)
      this.emit({ type: 'file', name: nameOf(testFile), ...state })
    }
    this.changed.clear()
  }

  /** Ignores a file that is done, since a dead worker's messages can arrive after its file's result. */
  status(testFile: TestFileState, position: number, status: Status): void {
    if (testFile.phase !== 'done') this.tell(testFile, position, status)
  }

  /**
   * Emits a file's result. A test that was never reported as done gets its outcome from the result, or fails if the
   * result lacks it, as when the worker died.
   */
  finish(testFile: TestFileState, result: FileResult | undefined): void {
    if (!this.isWatched) return
    for (const position of this.open.get(testFile) ?? [])
      this.tell(testFile, position, { state: 'done', outcome: result?.tests[position - 1]?.outcome ?? 'failed' })
    this.tellSkipped(testFile)
    const lost = { ...nameOf(testFile), broken: true, errors: [STOPPED], tests: [] }
    this.emit({ type: 'result', result: result ?? lost })
  }

  /** Reports the tests that are declared as skipped. In a host's result they look like tests that were not selected. */
  private tellSkipped(testFile: TestFileState): void {
    const status = { state: 'done', outcome: 'skipped' } as const
    for (const test of testFile.isLoaded ? testFile.wantedTests.tests : []) {
      if (test.node.skip) this.broadcast({ type: 'status', test: idOf(test), status })
    }
  }

  private broadcast(event: RunEvent): void {
    for (const listener of runListeners()) this.guard('A reporter', () => listener(event))
  }

  private tell(testFile: TestFileState, position: number, status: Status): void {
    const test = testFile.knownTests.indexedFile.tests[position - 1]
    if (!test) return
    const open = this.open.get(testFile) ?? new Set()
    this.open.set(testFile, open)
    if (status.state === 'done') open.delete(position)
    else open.add(position)
    this.emit({ type: 'status', test: idOf(test), status })
  }

  private guard(who: string, tell: () => unknown): void {
    const note = (error: unknown): void => {
      if (this.problems.size === 0) this.problems.add(`${who} threw: ${(error as Error | undefined)?.stack ?? error}`)
    }
    try {
      const result = tell()
      if (result instanceof Promise) result.catch(note)
    } catch (error) {
      note(error)
    }
  }
}

function nameOf({ file: { file, project } }: TestFileState): { file: string; project: string } {
  return { file, project }
}

function stateOf(
  testFile: TestFileState,
  { suite, neededTests, prerequisites, cleanUps }: JobQueue,
): FileState | undefined {
  if (testFile.phase === 'done') return undefined
  if (testFile.phase === 'running') return { state: 'running' }
  if (testFile.phase === 'loading' || testFile.phase === 'held') return { state: 'loading' }
  if (!neededTests.files.has(testFile)) return { state: 'dropped' }
  const pending = new Set([...prerequisites.waitsOf(testFile)].flatMap(firstPending))
  const blocker = cleanUps.parked.has(testFile) && cleanUps.blockerOf(testFile)
  if (blocker) pending.add(blocker)
  const waitingFor = [...pending].slice(0, MAX_WAITING_FOR).map(nameOf)
  return waitingFor.length > 0
    ? { state: 'waiting', waitingFor }
    : { state: 'queued', marks: ruleMarksOf(testFile, suite, neededTests) }
}

function firstPending({ pending }: Wait): TestFileState[] {
  const first: TestFileState[] = []
  for (const testFile of pending) if (first.push(testFile) === MAX_WAITING_FOR) break
  return first
}
