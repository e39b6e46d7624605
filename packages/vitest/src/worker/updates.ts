import type { RunnerTask, RunnerTestSuite } from 'vitest'
import type { Pack, TaskEvent, Update } from './private-api.ts'
import { tasksInside } from './tasks.ts'
import { WithheldSuites } from './withheld-suites.ts'

/** Edits what the worker tells the main process of its tasks, so that each is reported once, as it ended. */
export class Updates {
  readonly withheld: WithheldSuites = new WithheldSuites()
  /**
   * The ids of tasks whose updates are dropped: the stand-ins for blocks, and the tasks of suites that may be retried.
   */
  private readonly hidden = new Set<string>()
  /** The ids of the stand-ins for blocks, which the main process must never hear of. */
  private readonly unknown = new Set<string>()
  private readonly failedEarly = new Set<string>()
  private readonly due: RunnerTestSuite[] = []

  /** Hides, for good, a suite that stands in for a block. */
  conceal({ id }: RunnerTask): void {
    this.hidden.add(id)
    this.unknown.add(id)
  }

  /** Hides a suite that may be retried, until `announce`. False if an outer suite hides it, and will announce it. */
  holdBack(suite: RunnerTestSuite): boolean {
    if (this.hidden.has(suite.id) && !this.unknown.has(suite.id)) return false
    for (const { id } of [suite, ...tasksInside(suite)]) this.hidden.add(id)
    return true
  }

  /** Sends the final results and events of a held-back suite with the next update. */
  announce(suite: RunnerTestSuite): void {
    this.due.push(suite)
  }

  /** Vitest tells no reporter of a test that has failed before it starts. */
  noteFailedEarly({ id }: RunnerTask): void {
    this.failedEarly.add(id)
  }

  edit({ packs, events }: Update): Update {
    if (this.hidden.size + this.failedEarly.size === 0 && this.withheld.isEmpty) return { packs, events }
    const announced = this.due.splice(0)
    const tasks = announced.flatMap((suite) => [suite, ...tasksInside(suite)]).filter(({ id }) => !this.unknown.has(id))
    // The announced events take the place of the last hidden event, which keeps them between their parent's events.
    const at = events.findLastIndex(([id]) => this.hidden.has(id)) + 1
    return {
      packs: [
        ...packs.filter(([id]) => !this.hidden.has(id)),
        ...tasks.map(({ id, result, meta }): Pack => [id, result, meta]),
      ],
      events: [
        ...events.slice(0, at).flatMap((event) => this.pass(event)),
        ...announced.flatMap((suite) => this.eventsOf(suite)),
        ...events.slice(at).flatMap((event) => this.pass(event)),
      ].filter(([id]) => !this.withheld.isMuted(id)),
    }
  }

  private pass(event: TaskEvent): TaskEvent[] {
    const [id] = event
    if (this.hidden.has(id)) return []
    return this.failedEarly.has(id) ? testEvents(id) : [event]
  }

  private eventsOf(task: RunnerTask): TaskEvent[] {
    if (task.type === 'test') return testEvents(task.id)
    const inside = task.tasks.flatMap((child) => this.eventsOf(child))
    if (this.unknown.has(task.id)) return inside
    // The main process announces what is inside a skipped suite by itself.
    return [[task.id, 'suite-prepare'], ...(task.result?.state === 'skip' ? [] : inside), [task.id, 'suite-finished']]
  }
}

function testEvents(id: string): TaskEvent[] {
  return [
    [id, 'test-prepare'],
    [id, 'test-finished'],
  ]
}
