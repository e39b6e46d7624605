import type { Subject } from '@aftertaste/core/pattern'
import { groupBy, visible } from '@aftertaste/core/util'
import { type Arrow, type DiagramPart, type FilePart, lineage } from '../diagram.ts'
import type { PageData } from '../page-data.ts'

export type ShownOutcome = 'failed' | 'blocked' | 'passed' | 'not run'

/** Answers questions about the page's data, which never changes. */
export class Model {
  readonly data: PageData
  readonly tests: readonly number[]
  /** The tests that failed, and the files that did apart from their tests. */
  readonly failures: readonly number[]
  /** The tests that ran on the critical path. */
  readonly criticalTests: ReadonlySet<number>
  private readonly children: Map<number | undefined, number[]>
  private readonly inside = new Map<number, number[]>()
  private readonly arrowsAt: Record<'from' | 'to', Map<number, Arrow[]>>
  private readonly nextOnPath: Map<number, number | undefined>

  constructor(data: PageData) {
    const { parts, arrows, results, broken } = data
    const path = data.criticalPath?.ids ?? []
    this.data = data
    this.tests = [...parts.keys()].filter((id) => this.part(id).kind === 'test')
    this.failures = [...parts.keys()].filter((id) => results[id]?.outcome === 'failed' || broken.includes(id))
    this.criticalTests = new Set(path.filter((id) => results[id]?.duration !== undefined))
    this.children = groupBy(parts.keys(), (id) => this.part(id).parent)
    this.arrowsAt = { from: groupBy(arrows, ({ from }) => from), to: groupBy(arrows, ({ to }) => to) }
    this.nextOnPath = new Map(path.map((id, index) => [id, path[index + 1]]))
  }

  part(id: number): DiagramPart {
    return this.data.parts[id] as DiagramPart
  }

  lineage(id: number): number[] {
    return lineage(this.data.parts, id)
  }

  isBox(id: number): boolean {
    return this.children.has(id)
  }

  childrenOf(id: number | undefined): readonly number[] {
    return this.children.get(id) ?? []
  }

  testsIn(id: number): readonly number[] {
    if (this.part(id).kind === 'test') return [id]
    const tests = this.inside.get(id) ?? this.childrenOf(id).flatMap((child) => this.testsIn(child))
    this.inside.set(id, tests)
    return tests
  }

  nameOf(id: number): string {
    const part = this.part(id)
    return part.kind === 'join' ? 'all' : visible(part.name)
  }

  fullNameOf(id: number): string {
    return this.lineage(id)
      .map((each) => this.nameOf(each))
      .reverse()
      .join(' › ')
  }

  outcomeOf(test: number): ShownOutcome {
    return this.data.results[test]?.outcome ?? 'not run'
  }

  subjectOf(test: number): Subject {
    const [root, ...inner] = this.lineage(test)
      .map((id) => this.part(id))
      .reverse()
    const { file, project } = root as FilePart
    const part = this.part(test)
    const path = inner.flatMap((each) => (each.kind === 'join' ? [] : each.name))
    return { file, project, path, position: part.kind === 'test' ? part.position : 0 }
  }

  isCritical({ from, to }: Arrow): boolean {
    return this.nextOnPath.get(from) === to
  }

  /** The tests one arrow away, looking past joins: with `from` its prerequisites, with `to` its dependants. */
  neighbours(id: number, end: 'from' | 'to'): { id: number; type: Arrow['type'] }[] {
    return (this.arrowsAt[end === 'from' ? 'to' : 'from'].get(id) ?? []).flatMap((arrow) =>
      this.part(arrow[end]).kind === 'join' ? this.neighbours(arrow[end], end) : { id: arrow[end], type: arrow.type },
    )
  }
}
