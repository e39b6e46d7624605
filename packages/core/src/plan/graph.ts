import {
  type AfterType,
  type DeclaredFile,
  type DeclaredGroup,
  type IndexedFile,
  type Scope,
  stepsOf,
  type Target,
  type Test,
  testsOf,
} from '../model/index.ts'
import type { Pattern } from '../pattern/index.ts'
import { append, type Heap, stronglyConnected } from '../util/index.ts'
import type { FileMatcher } from './selector.ts'

/**
 * A test, or a join: a vertex that stands for "all of these have ended". Every dependency passes through a join, so m
 * tests after n tests cost m + n edges.
 */
export interface Vertex {
  readonly index: number
  readonly test: Test | undefined
  /** Set on the join of an `after`. */
  readonly dependency: Dependency | undefined
  needs: Edge[]
  neededBy: Edge[]
}

export interface Edge {
  readonly dependant: Vertex
  readonly prerequisite: Vertex
  /**
   * The declaration that makes a test wait. Absent if the dependant is a join or a skipped test, and on the edges that
   * the runtime adds to make tests take turns.
   */
  readonly reason: Reason | undefined
  /** Whether a failure of the prerequisite blocks the dependant. */
  readonly blocks: boolean
  /** Whether selecting the dependant pulls the prerequisite in. */
  readonly pulls: boolean
}

/** The declaration that makes a test wait. */
export interface Reason {
  readonly label: string
  readonly site: string | undefined
  /** The test is a clean-up, and waits for the dependants of its set-up. They are not its prerequisites. */
  readonly isImplied?: true
}

/** The tests that a rule applies to. */
export interface RuleSubjects {
  readonly fileMatcher: FileMatcher
  readonly pattern: Pattern
}

/** One `after`, from a block or a rule: the tests that wait, and the target that they wait for. */
export interface Dependency extends Reason {
  readonly indexedFile: IndexedFile
  readonly type: AfterType
  readonly target: Target
  /** The target's pattern. It is empty for a target that has none. */
  readonly pattern: Pattern
  /**
   * The files to search for the target. `undefined` if the target names no files or project: only its own file is
   * searched.
   */
  readonly fileMatcher: FileMatcher | undefined
  /** In the order of declaration. */
  readonly dependants: readonly Test[]
  /** Set for a rule: the tests that the rule applies to, in every file. They never count as its targets. */
  readonly except?: RuleSubjects
  /** Set for an entry of a sequence, whose `label` does not show the target: how a message about the target starts. */
  readonly targetName?: string
}

/** A dependency whose target names files or a project. */
export type CrossFileDependency = Dependency & { readonly fileMatcher: FileMatcher }

export function crossesFiles(dependency: Dependency): dependency is CrossFileDependency {
  return dependency.fileMatcher !== undefined
}

export function isCleanUp({ type }: Dependency): boolean {
  return type === 'CleanUp'
}

export type EdgeKind = Pick<Edge, 'reason' | 'blocks' | 'pulls'>

/**
 * For edges from a join to its prerequisites. They pass on every failure and every pull, so the edge from a dependant
 * to the join alone decides what blocks and what is pulled in.
 */
const PASS_ON: EdgeKind = { reason: undefined, blocks: true, pulls: true }
const ONLY_WAIT: EdgeKind = { reason: undefined, blocks: false, pulls: false }

/** Shared by every vertex until it has an edge. `withEdge` never adds to it. */
const NO_EDGES: Edge[] = []

/** The tests of some files, with edges from each test, through joins, to the tests that it waits for. */
export class Graph {
  readonly vertices: Vertex[] = []
  readonly indexedFiles: readonly IndexedFile[]
  /** The tests that are clean-ups. Nothing blocks them. */
  readonly cleanUps: ReadonlySet<Test>
  /** The skipped tests that lost one of their waits, because keeping it would have closed a cycle. */
  readonly unordered = new Set<Test>()
  /** For each scope outside the first file, the index of its file's first vertex. */
  private readonly firstVertex = new Map<Scope, number>()
  /** Made when it is first needed, as most files never ask. */
  private joins: Map<Dependency | undefined, Vertex> | undefined
  /** The joins that each skipped test would have waited for. */
  private readonly skippedWaits = new Map<Vertex, Vertex[]>()

  /** Adds the tests and the chains of ordered groups. Call `addDependency` for each `after`, once it is resolved. */
  constructor(indexedFiles: readonly IndexedFile[], cleanUps: ReadonlySet<Test>) {
    this.indexedFiles = indexedFiles
    this.cleanUps = cleanUps
    for (const indexedFile of indexedFiles) {
      const first = this.vertices.length
      for (const scope of first > 0 ? indexedFile.scopes : []) this.firstVertex.set(scope, first)
      for (const test of indexedFile.tests) this.add(test, undefined)
      for (const scope of indexedFile.scopes) this.addGroupOrder(indexedFile, scope)
    }
  }

  vertexOf(test: Test): Vertex {
    const first = this.firstVertex.size > 0 ? (this.firstVertex.get(test.parent) ?? 0) : 0
    return this.vertices[first + test.position - 1] as Vertex
  }

  /**
   * The vertices, each after all that it waits for. `ready` is an empty queue, and chooses among those that may come
   * next. A vertex that is on a cycle, or waits for one, is left out.
   */
  sorted(ready: Pick<Heap<Vertex>, 'push' | 'pop'> = []): Vertex[] {
    const waiting = new Int32Array(this.vertices.length)
    this.vertices.forEach((vertex, index) => {
      waiting[index] = vertex.needs.length
      if (vertex.needs.length === 0) ready.push(vertex)
    })
    const release = ({ dependant }: Edge): void => {
      if (--(waiting[dependant.index] as number) === 0) ready.push(dependant)
    }
    const order: Vertex[] = []
    for (let vertex = ready.pop(); vertex; vertex = ready.pop()) {
      order.push(vertex)
      vertex.neededBy.forEach(release)
    }
    return order
  }

  joinOf(dependency: Dependency): Vertex {
    this.joins ??= new Map(this.vertices.filter((vertex) => vertex.dependency).map((join) => [join.dependency, join]))
    return this.joins.get(dependency) as Vertex
  }

  addDependency(dependency: Dependency, matches: readonly Test[]): void {
    const join = this.add(undefined, dependency)
    const strict = dependency.type === 'AllSucceed'
    this.joins = undefined
    for (const match of matches) connect(join, this.vertexOf(match), PASS_ON)
    this.holdBack(dependency.dependants, join, { reason: dependency, blocks: strict, pulls: strict })
  }

  /** Makes the tests of a clean-up wait for `awaited` too. */
  addImplied({ dependants, label, site }: Dependency, awaited: readonly Test[]): void {
    const join = this.add(undefined, undefined)
    const edgeKind = { ...ONLY_WAIT, reason: { label, site, isImplied: true } as const }
    for (const test of awaited) connect(join, this.vertexOf(test), ONLY_WAIT)
    for (const test of dependants) if (!test.node.skip) connect(this.vertexOf(test), join, edgeKind)
  }

  /**
   * The chain of an ordered group or a rule. A clean-up is no step of it, since it must run after the later steps too.
   * A chain of nothing but clean-ups orders them.
   */
  addDeclaredChain(steps: readonly (readonly Test[])[], edgeKind: EdgeKind): void {
    const ordinary =
      this.cleanUps.size > 0 ? steps.map((step) => step.filter((test) => !this.cleanUps.has(test))) : steps
    this.addChain(ordinary.some(({ length }) => length > 0) ? ordinary : steps, edgeKind)
  }

  /**
   * Makes each step wait for all earlier ones. Each join also waits for the join before it, so the order holds across
   * steps that do not run.
   */
  addChain(steps: readonly (readonly Test[])[], edgeKind: EdgeKind = ONLY_WAIT): void {
    let earlier: Vertex | undefined
    let previous: readonly Test[] = []
    for (const step of steps) {
      if (step.length === 0) continue
      if (previous.length > 0) {
        const join = this.add(undefined, undefined)
        if (earlier) connect(join, earlier, PASS_ON)
        for (const test of previous) connect(join, this.vertexOf(test), PASS_ON)
        this.holdBack(step, join, edgeKind)
        earlier = join
      }
      previous = step
    }
  }

  /**
   * Adds the waits of skipped tests. Call it after the last dependency is added.
   * A skipped test pulls nothing in and passes no failure on. It still waits, so that its dependants run after its
   * prerequisites, except where that would close a cycle.
   */
  orderAcrossSkipped(): void {
    const waits = new Map([...this.skippedWaits].filter(([vertex]) => vertex.neededBy.length > 0))
    const next = (vertex: Vertex): Vertex[] => waits.get(vertex) ?? vertex.needs.map((edge) => edge.prerequisite)
    const cycleOf = new Map(
      stronglyConnected(waits.keys(), next).flatMap((cycle) => cycle.map((each) => [each, cycle] as const)),
    )
    for (const [vertex, joins] of this.skippedWaits) {
      for (const join of joins) {
        if (!waits.has(vertex) || cycleOf.get(vertex) !== cycleOf.get(join)) connect(vertex, join, ONLY_WAIT)
        else this.unordered.add(vertex.test as Test)
      }
    }
    this.skippedWaits.clear()
  }

  /** Makes a skipped test wait for nothing. */
  release(test: Test): void {
    for (const edge of this.vertexOf(test).needs.splice(0)) {
      const { neededBy } = edge.prerequisite
      neededBy.splice(neededBy.indexOf(edge), 1)
    }
  }

  private addGroupOrder(indexedFile: IndexedFile, scope: Scope): void {
    const { node } = scope
    if (node.kind === 'block' || !node.order) return
    const reason = {
      label: labelOf(node),
      get site() {
        return node.site
      },
    }
    const steps = stepsOf(scope).map((step) => testsOf(indexedFile, step))
    this.addDeclaredChain(steps, { reason, blocks: node.order === 'AllSucceed', pulls: node.order !== 'InOrder' })
  }

  private holdBack(tests: readonly Test[], join: Vertex, edgeKind: EdgeKind): void {
    for (const test of tests) {
      if (test.node.skip) append(this.skippedWaits, this.vertexOf(test), join)
      else connect(this.vertexOf(test), join, this.cleanUps.has(test) ? { ...edgeKind, blocks: false } : edgeKind)
    }
  }

  private add(test: Test | undefined, dependency: Dependency | undefined): Vertex {
    const vertex = { index: this.vertices.length, test, dependency, needs: NO_EDGES, neededBy: NO_EDGES }
    this.vertices.push(vertex)
    return vertex
  }
}

function labelOf(node: DeclaredGroup | DeclaredFile): string {
  if (node.kind === 'file' || node.isDescribe) return `configureGroup({ sequential: ${JSON.stringify(node.order)} })`
  return `${node.order === 'InOrder' ? 'inOrderGroup' : 'sequentialGroup'}(${JSON.stringify(node.name)})`
}

function connect(dependant: Vertex, prerequisite: Vertex, { reason, blocks, pulls }: EdgeKind): void {
  const edge = { dependant, prerequisite, reason, blocks, pulls }
  dependant.needs = withEdge(dependant.needs, edge)
  prerequisite.neededBy = withEdge(prerequisite.neededBy, edge)
}

/** Most lists have one edge, and pushing to an empty array would reserve room for 17. */
function withEdge(edges: Edge[], edge: Edge): Edge[] {
  if (edges.length === 0) return [edge]
  edges.push(edge)
  return edges
}
