import { isTest, type Scope, type Test } from '@aftertaste/core/model'
import type { FilePlan } from '@aftertaste/runtime/plan/file-plan'
import { segmentsOf } from '@aftertaste/runtime/plan/segments'
import {
  type CircusBlock,
  type CircusHook,
  type CircusState,
  type CircusTest,
  fixChildren,
  isOnce,
  restoreChildren,
  syntheticBlock,
} from './circus.ts'
import type { JestTree } from './host-tree.ts'
import type { Retries } from './retries.ts'

/** Some or all of a scope's tests. A scope has several fragments if it interleaves with another. */
export interface Fragment {
  readonly kind: 'fragment'
  readonly scope: Scope
  readonly tests: readonly Test[]
  readonly hooks: readonly CircusHook[]
  readonly first: boolean
  readonly last: boolean
}

/** Neighbouring concurrent tests, or one test that must be retried before the next starts. */
interface Batch {
  readonly kind: 'batch'
  /** Whether a test of the batch waits, or is waited for. */
  touched: boolean
  readonly circusTests: CircusTest[]
  readonly isForLanes?: boolean
}

/**
 * Gives Jest a tree in the plan's order. Jest runs one block after another, so groups that must interleave are cut into
 * fragments. Groups that no declaration reaches are handed over as they are.
 */
export class JestLayout {
  /** What each block stands for, if we have chosen its children. */
  readonly roles = new Map<CircusBlock, Fragment | Batch>()
  /** The concurrent tests that Jest would start too early. */
  readonly forLanes: ReadonlySet<CircusTest>
  private readonly hostTree: JestTree
  private readonly plan: FilePlan
  private readonly state: CircusState
  private readonly retries: Retries
  private readonly declared: Pick<CircusBlock, 'children' | 'hooks'>

  constructor(hostTree: JestTree, plan: FilePlan, state: CircusState, retries: Retries, hasLanes: boolean) {
    const circusTests = hasLanes ? [...plan.selection.tests].map((test) => hostTree.caseOf(test)) : []
    this.forLanes = new Set(circusTests.filter((circusTest) => circusTest.concurrent))
    this.hostTree = hostTree
    this.plan = plan
    this.state = state
    this.retries = retries
    const { rootDescribeBlock: block } = state
    const { root } = plan.indexedFile
    this.declared = { children: block.children, hooks: block.hooks }
    this.fragment(root, plan.testsIn(root))
  }

  /** Whether Jest is given the scope as it was declared. */
  isFree(scope: Scope): boolean {
    const isForLanes = (test: Test): boolean => this.forLanes.has(this.hostTree.caseOf(test))
    return this.plan.isFree(scope) && !(this.forLanes.size > 0 && this.plan.testsIn(scope).some(isForLanes))
  }

  /**
   * Puts the declared tree back, since Jest reads results from the tree, and they should be in order of declaration.
   */
  restore(): void {
    restoreChildren(this.state.rootDescribeBlock, this.declared.children)
    this.state.rootDescribeBlock.hooks = this.declared.hooks
  }

  private fragment(scope: Scope, tests: readonly Test[]): CircusBlock {
    const group = this.hostTree.groupOf(scope)
    if (group && this.isFree(scope)) return group
    const all = this.plan.testsIn(scope)
    const [first, last] = [tests[0] === all[0], tests.at(-1) === all.at(-1)]
    const home = this.hostTree.homeOf(scope)
    const idle = group && first ? group.children.filter((task) => this.plan.isIdle(this.hostTree.memberOf(task))) : []
    const children = [...idle, ...this.childrenOf(scope, tests)]
    // The file is never cut, so its own block serves as its one fragment.
    const block = scope.parent ? syntheticBlock(home, []) : home
    // Jest reads the children after the `beforeAll` hooks, which may turn retries on.
    let separated: typeof children | undefined
    fixChildren(block, () => {
      if (!this.retries.isOn) return children
      separated ??= children.map((task) => this.separate(task))
      return separated
    })
    const hooks = (group?.hooks ?? this.hostTree.hooksOf(scope) ?? []).filter(isOnce)
    this.roles.set(block, { kind: 'fragment', scope, tests, hooks, first, last })

    const retries = group && this.state.describeRetryOptions?.get(group)
    if (retries) this.state.describeRetryOptions?.set(block, retries)
    return block
  }

  private childrenOf(scope: Scope, tests: readonly Test[]): (CircusBlock | CircusTest)[] {
    const children: (CircusBlock | CircusTest)[] = []
    let batch: Batch | undefined
    for (const { child, tests: inside } of segmentsOf(scope, tests)) {
      if (!isTest(child)) {
        batch = undefined
        children.push(this.fragment(child, inside))
        continue
      }
      const circusTest = this.hostTree.caseOf(child)
      if (!circusTest.concurrent) {
        batch = undefined
        children.push(circusTest)
        continue
      }
      if (!batch) {
        batch = { kind: 'batch', touched: false, circusTests: [], isForLanes: this.forLanes.has(circusTest) }
        const block = syntheticBlock(circusTest.parent, batch.circusTests)
        this.roles.set(block, batch)
        children.push(block)
      }
      batch.circusTests.push(circusTest)
      batch.touched ||= this.plan.isBound(child)
    }
    return children
  }

  /** Gives a bound test its own block, since Jest retries a test at the end of its block: too late for a dependant. */
  private separate(task: CircusBlock | CircusTest): CircusBlock | CircusTest {
    if (task.type !== 'test' || !this.plan.isBound(this.hostTree.testOf(task) as Test)) return task
    const block = syntheticBlock(task.parent, [task])
    this.roles.set(block, { kind: 'batch', touched: false, circusTests: [] })
    return block
  }
}
