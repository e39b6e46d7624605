import { groupBy, stronglyConnected } from '@aftertaste/core/util'
import type { Arrow } from './diagram.ts'

export interface CriticalPath {
  /** The ids of the parts on the path, in order. Joins and tests that did not run may lie between the two ends. */
  readonly ids: readonly number[]
  /** In milliseconds. */
  readonly duration: number
}

interface PathStep {
  readonly id: number
  readonly before: PathStep | undefined
  readonly duration: number
  /** How many tests on the route up to here ran. It breaks ties between routes of equal duration. */
  readonly ran: number
}

/** The route along `arrows` whose tests took longest. `undefined` unless two tests that ran are on one route. */
export function criticalPath(
  arrows: readonly Pick<Arrow, 'from' | 'to'>[],
  durationOf: (id: number) => number | undefined,
): CriticalPath | undefined {
  const into = groupBy(arrows, ({ to }) => to)
  const prerequisitesOf = (id: number): number[] => (into.get(id) ?? []).map(({ from }) => from)
  const routes = new Map<number, PathStep>()
  for (const id of stronglyConnected(into.keys(), prerequisitesOf).flat()) {
    const before = longest(prerequisitesOf(id).flatMap((other) => routes.get(other) ?? []))
    const own = durationOf(id)
    if (!before && own === undefined) continue
    const ran = (before?.ran ?? 0) + Number(own !== undefined)
    routes.set(id, { id, before, duration: (before?.duration ?? 0) + (own ?? 0), ran })
  }
  const last = longest([...routes.values()].filter(({ ran }) => ran > 1))
  const ids: number[] = []
  for (let route = last; route; route = route.before) ids.push(route.id)
  return last && { ids: ids.reverse(), duration: last.duration }
}

/** Of equally long routes, the first wins. */
function longest(routes: readonly PathStep[]): PathStep | undefined {
  let best: PathStep | undefined
  for (const route of routes) if (!best || (route.duration - best.duration || route.ran - best.ran) > 0) best = route
  return best
}
