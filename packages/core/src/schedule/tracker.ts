import { idOf, nameOfTest, type Place, type Test } from '../model/index.ts'
import type { Dependency, Graph, Vertex } from '../plan/index.ts'

export type Outcome = 'passed' | 'failed' | 'skipped'

/** Why a selected test does not run. `cause` is the test that first failed, and is absent if it is only skipped. */
export interface Withheld {
  readonly reason: string
  readonly cause?: Place
}

/** How a test ended, or several did, as far as their dependants care. */
export interface Settlement {
  /** The test that first failed. */
  readonly cause?: Place | undefined
  /** False if all were skipped. */
  readonly present: boolean
}

export interface TrackerListener {
  /** Everything that the test waits for has ended, and it may run. */
  ready?(test: Test): void
  /** The test will not run. This is told as soon as it is known, and once. */
  withheld?(test: Test): void
  /** The test has ended or is withheld, and so has all that it waits for. */
  settled?(test: Test): void
}

interface VertexState {
  /** Prerequisites that have not settled. */
  waiting: number
  phase: 'waiting' | 'started' | 'ended' | 'settled'
  withheld: Withheld | undefined
  cause: Place | undefined
  present: boolean
}

/**
 * Knows which tests may start. It is synchronous, and starts nothing itself.
 * Failures spread at once, so that a blocked test is known early. Settling follows the edges, so that order holds
 * across a test that is blocked, skipped or not selected.
 */
export class Tracker {
  private readonly graph: Graph
  private readonly selected: ReadonlySet<Test>
  private readonly listener: TrackerListener
  private readonly states: VertexState[]

  /** Each of `remote` also waits for a call of `settleRemote`. Nothing is told before `begin`. */
  constructor(graph: Graph, selected: ReadonlySet<Test>, listener: TrackerListener, remote: Iterable<Dependency> = []) {
    this.graph = graph
    this.listener = listener
    this.selected = selected
    this.states = graph.vertices.map(({ test, needs }) => {
      const isOut = test !== undefined && !selected.has(test)
      const phase = isOut ? 'ended' : 'waiting'
      return { waiting: needs.length, phase, withheld: undefined, cause: undefined, present: isOut && !test.node.skip }
    })
    for (const dependency of remote) this.of(graph.joinOf(dependency)).waiting++
  }

  /** Before `begin`: the test is selected, but cannot run. */
  skip(test: Test, reason: string): void {
    this.withhold(this.graph.vertexOf(test), { reason })
  }

  begin(): void {
    this.advance(this.graph.vertices.filter((vertex) => this.of(vertex).waiting === 0))
  }

  isReady(test: Test): boolean {
    const { waiting, withheld } = this.of(this.graph.vertexOf(test))
    return waiting === 0 && !withheld
  }

  withheld(test: Test): Withheld | undefined {
    return this.of(this.graph.vertexOf(test)).withheld
  }

  /** Whether the test failed, or is blocked. */
  hasFailed(test: Test): boolean {
    return this.of(this.graph.vertexOf(test)).cause !== undefined
  }

  /** `undefined` until the test has settled. */
  settlementOf(test: Test): Settlement | undefined {
    const state = this.of(this.graph.vertexOf(test))
    return state.phase === 'settled' ? { cause: state.cause, present: isPresent(state) } : undefined
  }

  /** From here on, no failure blocks the test. */
  start(test: Test): void {
    const state = this.of(this.graph.vertexOf(test))
    if (state.phase === 'waiting') state.phase = 'started'
  }

  /** Blocks what has not started yet. It may come after `end`, as it does from an `afterAll`. */
  fail(test: Test): void {
    this.spread(this.graph.vertexOf(test), idOf(test))
  }

  end(test: Test, outcome: Outcome): void {
    const vertex = this.graph.vertexOf(test)
    const state = this.of(vertex)
    if (state.withheld || state.phase === 'ended' || state.phase === 'settled') return
    state.phase = 'ended'
    state.present = outcome !== 'skipped'
    if (outcome === 'failed') this.fail(test)
    if (state.waiting === 0) this.advance([vertex])
  }

  settleRemote(dependency: Dependency, { cause, present }: Settlement): void {
    const join = this.graph.joinOf(dependency)
    const state = this.of(join)
    state.present ||= present
    if (cause) this.spread(join, cause)
    if (--state.waiting === 0) this.advance([join])
  }

  private spread(origin: Vertex, cause: Place): void {
    const state = this.of(origin)
    if (state.cause) return
    state.cause = cause
    const queue = [origin]
    const idle: Vertex[] = []
    for (const vertex of queue) {
      for (const { dependant, blocks } of vertex.neededBy) {
        const next = this.of(dependant)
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

  /** `queue` holds vertices that wait for nothing. */
  private advance(queue: Vertex[]): void {
    for (const vertex of queue) {
      const state = this.of(vertex)
      if (state.phase === 'settled') continue
      if (vertex.test && state.phase !== 'ended' && !state.withheld) {
        this.listener.ready?.(vertex.test)
        continue
      }
      state.phase = 'settled'
      if (vertex.test && this.selected.has(vertex.test)) this.listener.settled?.(vertex.test)
      const present = isPresent(state)
      for (const { dependant, blocks } of vertex.neededBy) {
        const next = this.of(dependant)
        if (next.phase === 'settled') continue
        if (!dependant.test) next.present ||= present
        else if (vertex.dependency && blocks && !present && !next.withheld && next.phase === 'waiting') {
          this.withhold(dependant, { reason: `every target of ${vertex.dependency.label} is skipped` })
        }
        if (--next.waiting === 0) queue.push(dependant)
      }
    }
  }

  private withhold(vertex: Vertex, withheld: Withheld): void {
    const state = this.of(vertex)
    const known = state.withheld
    state.withheld = withheld
    if (!known) this.listener.withheld?.(vertex.test as Test)
  }

  private of(vertex: Vertex): VertexState {
    return this.states[vertex.index] as VertexState
  }
}

function isPresent({ withheld, cause, present }: VertexState): boolean {
  return withheld ? cause !== undefined : present
}
