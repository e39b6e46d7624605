import { idOf, type Status, type Test } from '../model/index.ts'
import type { Graph } from '../plan/index.ts'
import type { Withheld } from './tracker.ts'

const MAX_WAITING_FOR = 5

export function waitingStatus(graph: Graph, selected: ReadonlySet<Test>, test: Test): Status {
  const waitingFor = new Set<Test>()
  for (const { prerequisite: join, reason } of graph.vertexOf(test).needs) {
    for (const { prerequisite } of reason ? join.needs : []) {
      if (waitingFor.size === MAX_WAITING_FOR) break
      if (prerequisite.test && selected.has(prerequisite.test)) waitingFor.add(prerequisite.test)
    }
  }
  return { state: 'waiting', waitingFor: [...waitingFor].map(idOf) }
}

export function withheldStatus({ reason, cause }: Withheld): Extract<Status, { state: 'done' }> {
  return cause
    ? { state: 'done', outcome: 'blocked', reason, blockedBy: cause }
    : { state: 'done', outcome: 'skipped', reason }
}
