import {
  type CheckedRule,
  compareFiles,
  describeMarks,
  type IndexedFile,
  isTest,
  type Member,
  nameOfFile,
  type Test,
  testsOf,
} from '@aftertaste/core/model'
import type { Graph, Vertex } from '@aftertaste/core/plan'
import { marksOf } from '../inspect/marks.ts'
import { type Arrow, type Diagram, type DiagramPart, lineage } from './diagram.ts'
import { type Bundle, reduce } from './reduce.ts'

/** The diagram of the selected tests. It does not depend on the order in which the files were loaded. */
export function diagramOf(graph: Graph, selected: ReadonlySet<Test>, rules: readonly CheckedRule[] = []): Diagram {
  const indexedFiles = graph.indexedFiles.toSorted(compareFiles)
  const { parts, ids } = partsOf(indexedFiles, selected, (test) =>
    describeMarks(marksOf(test, graph, rules)).join(', '),
  )
  const arrows = reduce(bundlesOf(graph, ids)).flatMap((bundle) => draw(bundle, parts))
  return { parts, arrows: arrows.sort((left, right) => left.from - right.from || left.to - right.to) }
}

function partsOf(
  indexedFiles: readonly IndexedFile[],
  selected: ReadonlySet<Test>,
  describe: (test: Test) => string,
): { parts: DiagramPart[]; ids: Map<Test, number> } {
  const parts: DiagramPart[] = []
  const ids = new Map<Test, number>()
  const add = (indexedFile: IndexedFile, member: Member, parent: number): void => {
    if (!testsOf(indexedFile, member).some((test) => selected.has(test))) return
    const id = parts.length
    if (isTest(member)) {
      ids.set(member, id)
      const marks = describe(member)
      parts.push({ kind: 'test', name: member.node.name, parent, position: member.position, ...(marks && { marks }) })
      return
    }
    const { node } = member
    const { file, project } = indexedFile
    if (node.kind === 'file') parts.push({ kind: 'file', name: nameOfFile(indexedFile), file, project })
    if (node.kind === 'group') parts.push({ kind: 'group', name: node.name, parent })
    for (const child of member.children) add(indexedFile, child, node.kind === 'block' ? parent : id)
  }
  for (const indexedFile of indexedFiles) add(indexedFile, indexedFile.root, -1)
  return { parts, ids }
}

function bundlesOf(graph: Graph, ids: ReadonlyMap<Test, number>): Bundle[] {
  const idOf = ({ test }: Vertex): number[] => (test && ids.has(test) ? [ids.get(test) as number] : [])
  const sources = new Map<Vertex, number[]>()
  return graph.vertices.flatMap((join): Bundle[] => {
    if (join.test) return []
    const own = join.needs.flatMap(({ prerequisite }) => idOf(prerequisite))
    // In a chain, the step before stands for all earlier ones, unless none of it is selected.
    const from = own.length > 0 ? own : join.needs.flatMap(({ prerequisite }) => sources.get(prerequisite) ?? [])
    sources.set(join, from)
    const to = join.neededBy.flatMap(({ dependant }) => idOf(dependant))
    const blocks = join.neededBy.some(({ dependant, blocks }) => dependant.test && blocks)
    return from.length > 0 && to.length > 0 ? [{ from, to, type: blocks ? 'AllSucceed' : 'AllFinish' }] : []
  })
}

/** The arrows of a bundle. If it has several tests on both sides, they meet at a join, which is added to `parts`. */
function draw({ from, to, type }: Bundle, parts: DiagramPart[]): Arrow[] {
  const connect = (starts: readonly number[], ends: readonly number[]): Arrow[] =>
    starts.flatMap((start) => ends.map((end) => ({ from: start, to: end, type })))
  if (from.length === 1 || to.length === 1) return connect(from, to)
  const [shared] = to.map((id) => lineage(parts, id)).reduce((left, right) => left.filter((id) => right.includes(id)))
  const join = parts.push({ kind: 'join', parent: shared }) - 1
  return [...connect(from, [join]), ...connect([join], to)]
}
