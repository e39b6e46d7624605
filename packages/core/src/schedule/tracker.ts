import { idOf, nameOfTest, type Place, type Test } from '../model/index.ts'
import { type Dependency, type Graph, isCleanUp, select, type Vertex } from '../plan/index.ts'

export type Outcome = 'passed' | 'failed' | 'skipped'

/**
 * Why a selected test does not run. `cause` is the test that first failed, and is absent if the test is skipped rather
 * than blocked.
 */
export interface Withheld {
  readonly reason: string
  readonly cause?: Place
}

/**
 * How a test, or a set of tests, ended, as far as dependants care. A test settles once it has ended or is withheld, and
 * all its prerequisites have settled.
 */
export interface Settlement {
  /** The test that first failed. */
  readonly cause?: Place | undefined
  /** False if every test was skipped. The `AllSucceed` dependants of such a target are skipped too. */
  readonly present: boolean
  /** For clean-ups. True if any test started, false if all selected ones were withheld, absent if none was selected. */
  readonly isStarted?: boolean | undefined
}

export interface TrackerListener {
  /** Everything that the test waits for has ended, and it may run. */
  ready?(test: Test): void
  /** The test will not run. Called once, as soon as that is known. */
  withheld?(test: Test): void
  /** The test has ended or is withheld, and the same is true of everything that it waits for. */
  settled?(test: Test): void
}

interface VertexState {
  /** Prerequisites that have not settled. */
  waiting: number
  phase: 'waiting' | 'started' | 'ended' | 'settled'
  withheld: Withheld | undefined
  cause: Place | undefined
  present: boolean
  isStarted: boolean | undefined
}

/**
 * Tracks which tests may start. It is synchronous, and starts nothing itself.
 * A failure spreads to all dependants at once, so a blocked test is known early. A test settles only after its
 * prerequisites, so the order holds across a test that is blocked, skipped or not selected.
 */
export class Tracker {
  private readonly graph: Graph
  private readonly selected: ReadonlySet<Test>
  private readonly listener: TrackerListener
  private readonly states: VertexState[]
  /** The joins that wait for a call of `settleRemote`. */
  private readonly remote = new Set<Vertex>()
  private isStopped = false

  /**
   * `remote` are the dependencies with targets outside the graph: each also waits for a call of `settleRemote`. The
   * constructor does not call the listener.
   */
  constructor(graph: Graph, selected: ReadonlySet<Test>, listener: TrackerListener, remote: Iterable<Dependency> = []) {
    this.graph = graph
    this.listener = listener
    this.selected = selected
    this.states = graph.vertices.map(({ test, needs }) => {
      const isOut = test !== undefined && !selected.has(test)
      const phase = isOut ? 'ended' : 'waiting'
      const present = isOut && !test.node.skip
      return { waiting: needs.length, phase, withheld: undefined, cause: undefined, present, isStarted: undefined }
    })
    for (const dependency of remote) this.remote.add(graph.joinOf(dependency))
    for (const join of this.remote) this.stateOf(join).waiting++
  }

  /** Marks a selected test as unable to run. Call it before `begin`. */
  skip(test: Test, reason: string): void {
    this.withhold(this.graph.vertexOf(test), { reason })
  }

  begin(): void {
    this.advance(this.graph.vertices.filter((vertex) => this.stateOf(vertex).waiting === 0))
  }

  isReady(test: Test): boolean {
    const { waiting, withheld } = this.stateOf(this.graph.vertexOf(test))
    return waiting === 0 && !withheld
  }

  withheld(test: Test): Withheld | undefined {
    return this.stateOf(this.graph.vertexOf(test)).withheld
  }

  /** Whether the test failed, or is blocked. */
  hasFailed(test: Test): boolean {
    return this.stateOf(this.graph.vertexOf(test)).cause !== undefined
  }

  /** `undefined` until the test has settled. */
  settlementOf(test: Test): Settlement | undefined {
    const state = this.stateOf(this.graph.vertexOf(test))
    const { phase, cause, isStarted } = state
    return phase === 'settled' ? { cause, present: isPresent(state), isStarted } : undefined
  }

  /** Marks the test as started, after which no failure can block it. */
  start(test: Test): void {
    const state = this.stateOf(this.graph.vertexOf(test))
    if (state.phase === 'waiting') state.phase = 'started'
    state.isStarted ??= true
  }

  /** The test started in an earlier attempt at its group, so its clean-ups are due whatever becomes of it now. */
  startedBefore(test: Test): void {
    this.stateOf(this.graph.vertexOf(test)).isStarted = true
  }

  /** Withholds every test that has not started, except the clean-ups that may be due and what those need. */
  stop(cause: Place): void {
    this.isStopped = true
    const mayBeDue = (test: Test): boolean =>
      this.setUpsOf(test).some(
        (join) =>
          this.remote.has(join) ||
          [join, ...join.needs.map((edge) => edge.prerequisite)].some((each) => this.stateOf(each).isStarted),
      )
    const due = [...this.graph.cleanUps].filter((test) => this.selected.has(test) && mayBeDue(test))
    const kept = select(this.graph, due, true).tests
    const stopped = [...this.selected]
      .filter((test) => !kept.has(test))
      .map((test) => this.graph.vertexOf(test))
      .filter((vertex) => this.stateOf(vertex).phase === 'waiting' && !this.stateOf(vertex).withheld)
    for (const vertex of stopped) {
      this.stateOf(vertex).cause = cause
      this.withhold(vertex, { reason: `blocked by ${nameOfTest(cause, vertex.test)}`, cause })
    }
    this.advance(stopped.filter((vertex) => this.stateOf(vertex).waiting === 0))
  }

  /** Blocks the test's dependants that have not started. It may be called after `end`, as when an `afterAll` fails. */
  fail(test: Test): void {
    this.spread(this.graph.vertexOf(test), idOf(test))
  }

  end(test: Test, outcome: Outcome): void {
    const vertex = this.graph.vertexOf(test)
    const state = this.stateOf(vertex)
    if (state.withheld || state.phase === 'ended' || state.phase === 'settled') return
    state.phase = 'ended'
    state.present = outcome !== 'skipped'
    state.isStarted = true
    if (outcome === 'failed') this.fail(test)
    if (state.waiting === 0) this.advance([vertex])
  }

  /** Reports how the targets of a `remote` dependency ended outside the graph. */
  settleRemote(dependency: Dependency, { cause, present, isStarted }: Settlement): void {
    const join = this.graph.joinOf(dependency)
    const state = this.stateOf(join)
    this.remote.delete(join)
    state.present ||= present
    state.isStarted ||= isStarted ?? state.isStarted
    if (cause) this.spread(join, cause)
    if (--state.waiting === 0) this.advance([join])
  }

  private spread(origin: Vertex, cause: Place): void {
    const state = this.stateOf(origin)
    if (state.cause) return
    state.cause = cause
    const queue = [origin]
    const idle: Vertex[] = []
    for (const vertex of queue) {
      for (const { dependant, blocks } of vertex.neededBy) {
        const next = this.stateOf(dependant)
        if (!blocks || next.cause || (dependant.test && next.phase !== 'waiting')) continue
        next.cause = cause
        queue.push(dependant)
        if (!dependant.test) continue
        this.withhold(dependant, { reason: `blocked by ${nameOfTest(cause, dependant.test)}`, cause })
        if (next.waiting === 0) idle.push(dependant)
      }
    }
    this.advance(idle)
  }

  /**
   * Reports as ready, or settles, each vertex of `queue`, and those that this frees. None of `queue` may be waiting.
   */
  private advance(queue: Vertex[]): void {
    for (const vertex of queue) {
      const state = this.stateOf(vertex)
      if (state.phase === 'settled') continue
      if (vertex.test && state.phase === 'waiting' && !state.withheld) this.skipIdleCleanUp(vertex, vertex.test)
      if (vertex.test && state.phase !== 'ended' && !state.withheld) {
        this.listener.ready?.(vertex.test)
        continue
      }
      state.phase = 'settled'
      if (vertex.test && this.selected.has(vertex.test)) this.listener.settled?.(vertex.test)
      const present = isPresent(state)
      for (const { dependant, blocks } of vertex.neededBy) {
        const next = this.stateOf(dependant)
        if (next.phase === 'settled') continue
        if (!dependant.test) {
          next.present ||= present
          next.isStarted ||= state.isStarted ?? next.isStarted
        } else if (vertex.dependency && blocks && !present && !next.withheld && next.phase === 'waiting') {
          const { label, targetName } = vertex.dependency
          this.withhold(dependant, { reason: `${targetName ?? `every target of ${label}`} is skipped` })
        }
        if (--next.waiting === 0) queue.push(dependant)
      }
    }
  }

  /** Withholds a clean-up that has nothing to clean up. One that was selected with none of its targets does run. */
  private skipIdleCleanUp(vertex: Vertex, test: Test): void {
    if (!this.graph.cleanUps.has(test)) return
    const joins = this.setUpsOf(test)
    const states = joins.map((join) => this.stateOf(join))
    const isAlone = states.every(({ isStarted }) => isStarted === undefined) && states.some(({ present }) => present)
    if (states.some(({ isStarted }) => isStarted) || (isAlone && !this.isStopped)) return
    this.withhold(vertex, {
      reason: `no target of ${joins.map(({ dependency }) => dependency?.label).join(' or ')} started`,
    })
  }

  /** The joins of the targets that a test cleans up after. */
  private setUpsOf(test: Test): Vertex[] {
    const joins = this.graph.vertexOf(test).needs.map((edge) => edge.prerequisite)
    return joins.filter(({ dependency }) => dependency && isCleanUp(dependency))
  }

  private withhold(vertex: Vertex, withheld: Withheld): void {
    const state = this.stateOf(vertex)
    const known = state.withheld
    state.withheld = withheld
    state.isStarted ??= false
    if (!known) this.listener.withheld?.(vertex.test as Test)
  }

  private stateOf(vertex: Vertex): VertexState {
    return this.states[vertex.index] as VertexState
  }
}

function isPresent({ withheld, cause, present }: VertexState): boolean {
  return withheld ? cause !== undefined : present
}
