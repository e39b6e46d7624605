import { idOf, type Status, type StatusEvent } from '@aftertaste/core/status'
import { type FileState, observers, type RunEvent } from '../observers.ts'
import type { FileResult } from '../results.ts'
import type { Agenda } from './agenda.ts'
import type { Entry } from './entry.ts'

/** Were all told, hundreds of files that wait for hundreds would each be told again at every step. */
const MAX_WAITING_FOR = 5

/** The error of a file that has no result: its worker died, or the run was cancelled. */
export const STOPPED = 'Its worker stopped before it ended.'

/** Tells reporters and the config's `onStatus` how the run goes. */
export class Feed {
  /** What the listeners threw. */
  readonly problems = new Set<string>()
  private readonly onStatus: ((event: StatusEvent) => unknown) | undefined
  private readonly states = new Map<Entry, string>()
  /** For each running file, the positions that have not been told as done. */
  private readonly open = new Map<Entry, Set<number>>()

  constructor(onStatus: Feed['onStatus']) {
    this.onStatus = onStatus
  }

  get isWatched(): boolean {
    return this.onStatus !== undefined || observers().listeners.size > 0
  }

  emit(event: RunEvent): void {
    this.broadcast(event)
    if (event.type === 'status')
      this.guard('onStatus', () => this.onStatus?.({ test: event.test, status: event.status }))
  }

  /** Tells the files whose state has changed. */
  survey(entries: readonly Entry[], agenda: Agenda): void {
    if (observers().listeners.size === 0) return
    for (const entry of entries) {
      const state = stateOf(entry, agenda)
      const signature = JSON.stringify(state)
      if (!state || signature === (this.states.get(entry) ?? '{"state":"dropped"}')) continue
      this.states.set(entry, signature)
      this.emit({ type: 'file', name: nameOf(entry), ...state })
    }
  }

  /** What a dead worker sent can arrive after its file's result. */
  status(entry: Entry, position: number, status: Status): void {
    if (entry.phase !== 'done') this.tell(entry, position, status)
  }

  /** A test that never ended takes the host's word, and has failed if its worker went away. */
  finish(entry: Entry, result: FileResult | undefined): void {
    if (!this.isWatched) return
    for (const position of this.open.get(entry) ?? [])
      this.tell(entry, position, { state: 'done', outcome: result?.tests[position - 1]?.outcome ?? 'failed' })
    this.tellSkipped(entry)
    const lost = { ...nameOf(entry), broken: true, errors: [STOPPED], tests: [] }
    this.emit({ type: 'result', result: result ?? lost })
  }

  /** A host's result does not tell a test that is declared as skipped from one that was not selected. */
  private tellSkipped(entry: Entry): void {
    const status = { state: 'done', outcome: 'skipped' } as const
    for (const test of entry.isLoaded ? entry.ownChoices.tests : []) {
      if (test.node.skip) this.broadcast({ type: 'status', test: idOf(test), status })
    }
  }

  private broadcast(event: RunEvent): void {
    for (const listener of observers().listeners) this.guard('A reporter', () => listener(event))
  }

  private tell(entry: Entry, position: number, status: Status): void {
    const test = entry.outline.listing.tests[position - 1]
    if (!test) return
    const open = this.open.get(entry) ?? new Set()
    this.open.set(entry, open)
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

function nameOf({ file: { file, project } }: Entry): { file: string; project: string } {
  return { file, project }
}

function stateOf(entry: Entry, { demand, waits }: Agenda): FileState | undefined {
  if (entry.phase === 'done') return undefined
  if (entry.phase === 'running') return { state: 'running' }
  if (entry.phase === 'loading' || entry.phase === 'held') return { state: 'loading' }
  if (!demand.needed.has(entry)) return { state: 'dropped' }
  const links = [...demand.linksOf(entry).keys()]
  const pending = new Set(links.flatMap((link) => waits.of(entry, link).pending.slice(0, MAX_WAITING_FOR)))
  const waitingFor = [...pending].slice(0, MAX_WAITING_FOR).map(nameOf)
  return waitingFor.length > 0 ? { state: 'waiting', waitingFor } : { state: 'queued' }
}
