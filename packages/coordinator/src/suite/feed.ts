import { idOf, type Status, type StatusEvent } from '@aftertaste/core/status'
import { type FileState, observers, type RunEvent } from '../observers.ts'
import type { FileResult } from '../results.ts'
import type { Agenda } from './agenda.ts'
import type { Entry } from './entry.ts'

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
    for (const listener of observers().listeners) this.guard('A reporter', () => listener(event))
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

  status(entry: Entry, position: number, status: Status): void {
    const test = entry.outline.listing.tests[position - 1]
    if (!test) return
    const open = this.open.get(entry) ?? new Set()
    this.open.set(entry, open)
    if (status.state === 'done') open.delete(position)
    else open.add(position)
    this.emit({ type: 'status', test: idOf(test), status })
  }

  /** A test whose worker went away has failed. */
  finish(entry: Entry, result: FileResult | undefined): void {
    for (const position of this.open.get(entry) ?? [])
      this.status(entry, position, { state: 'done', outcome: 'failed' })
    const lost = { ...nameOf(entry), broken: true, errors: ['Its worker stopped before it ended.'], tests: [] }
    this.emit({ type: 'result', result: result ?? lost })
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
  const pending = new Set([...demand.linksOf(entry).keys()].flatMap((link) => waits.of(entry, link).pending))
  return pending.size > 0 ? { state: 'waiting', waitingFor: [...pending].map(nameOf) } : { state: 'queued' }
}
