import { nameOfFile, nameOfTest, type Test } from '../../model/index.ts'
import { count, stronglyConnected } from '../../util/index.ts'
import type { Edge, Graph, Vertex } from '../graph.ts'
import type { Problem } from './problem.ts'

const MAX_LINES = 40

/** One problem that lists a cycle from each strongly connected component. `undefined` if the graph has no cycle. */
export function cycleProblem(graph: Graph): Problem | undefined {
  // Sorting is far cheaper than finding the components, and most graphs have no cycle.
  if (graph.sorted().length === graph.vertices.length) return undefined
  const components = stronglyConnected(graph.vertices, (vertex) => vertex.needs.map((edge) => edge.prerequisite))
    .filter((component) => component.length > 1)
    .map((component) => component.sort((a, b) => a.index - b.index))
  const cycles = components.map(shortestCycle)
  const tests = components.flat().flatMap((vertex) => vertex.test ?? [])
  const files = new Map(tests.map(({ file, project }) => [nameOfFile({ file, project }), { file, project }]))
  const reader = files.size === 1 ? tests[0] : undefined
  return {
    message: [
      'Test dependencies have cycles:',
      ...cycles.flatMap((cycle) => ['', ...describe(cycle, reader)]),
      '',
      'Remove one declaration from each cycle, or narrow its target.',
    ].join('\n'),
    site: cycles[0]?.find((edge) => edge.prerequisite.dependency)?.reason?.site,
    files: [...files.values()],
  }
}

/** A shortest cycle through the component's first test, as the edge by which each test on the cycle waits. */
function shortestCycle(component: readonly Vertex[]): Edge[] {
  const start = component.find((vertex) => vertex.test) as Vertex
  const inside = new Set(component)
  const reachedBy = new Map<Vertex, Edge>()
  const queue = [start]
  for (const vertex of queue) {
    for (const edge of vertex.needs) {
      if (!inside.has(edge.prerequisite) || reachedBy.has(edge.prerequisite)) continue
      reachedBy.set(edge.prerequisite, edge)
      queue.push(edge.prerequisite)
    }
    if (reachedBy.has(start)) break
  }
  const cycle: Edge[] = []
  do cycle.push(reachedBy.get(cycle.at(-1)?.dependant ?? start) as Edge)
  while (cycle.at(-1)?.dependant !== start)
  return cycle.reverse().filter((edge) => edge.dependant.test)
}

function describe(cycle: readonly Edge[], reader: Test | undefined): string[] {
  const name = (at: number): string => nameOfTest(cycle[at % cycle.length]?.dependant.test as Test, reader)
  const lines = cycle.slice(0, MAX_LINES).map(({ reason }, at) => {
    const site = reason?.site ? ` in ${reason.site}` : ''
    return `    waits for ${name(at + 1)}, by ${reason?.label}${site}`
  })
  const rest = cycle.length - lines.length
  return [`  ${name(0)}`, ...lines, ...(rest > 0 ? [`    and ${count(rest, 'more step')} back to ${name(0)}`] : [])]
}
