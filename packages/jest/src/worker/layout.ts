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

/** What a synthetic block in Jest's tree stands for. */
export type Role =
  /** Some or all of a scope's tests. A scope has several fragments if it interleaves with another. */
  | {
      kind: 'fragment'
      scope: Scope
      tests: readonly Test[]
      hooks: readonly CircusHook[]
      first: boolean
      last: boolean
    }
  /** Neighbouring tests that are all concurrent, or all sequential and part of a dependency. */
  | { kind: 'batch'; touched: boolean; circusTests: CircusTest[]; isForLanes?: boolean }

/**
 * Gives Jest a tree in the plan's order. Jest runs one block after another, so groups that must interleave are cut into
 * fragments. Groups that no declaration reaches are handed over as they are.
 */
export class JestLayout {
  readonly roles = new Map<CircusBlock, Role>()
  /** The concurrent tests that Jest would start too early. */
  readonly forLanes: ReadonlySet<CircusTest>
  private readonly hostTree: JestTree
  private readonly plan: FilePlan
  private readonly state: CircusState
  private readonly declared: Pick<CircusBlock, 'children' | 'hooks'>

  constructor(hostTree: JestTree, plan: FilePlan, state: CircusState, hasLanes: boolean) {
    const circusTests = hasLanes ? [...plan.selection.tests].map((test) => hostTree.caseOf(test)) : []
    this.forLanes = new Set(circusTests.filter((circusTest) => circusTest.concurrent))
    this.hostTree = hostTree
    this.plan = plan
    this.state = state
    const { rootDescribeBlock: block } = state
    const { root } = plan.indexedFile
    this.declared = { children: block.children, hooks: block.hooks }
    if (this.isFree(root)) return
    fixChildren(block, [this.fragment(root, plan.testsIn(root))])
    block.hooks = block.hooks.filter((hook) => !isOnce(hook))
    state.describeRetryOptions?.delete(block)
  }

  /** Whether Jest is given the scope as it was declared. */
  isFree(scope: Scope): boolean {
    const isForLanes = (test: Test): boolean => this.forLanes.has(this.hostTree.caseOf(test))
    return this.plan.isFree(scope) && !(this.forLanes.size > 0 && this.plan.testsIn(scope).some(isForLanes))
  }

  /**
   * Gives each test its own block, since Jest retries a test at the end of its block: too late for a dependant there.
   */
  separate(batch: CircusBlock, circusTests: readonly CircusTest[]): void {
    const blocks = circusTests.map((circusTest) => syntheticBlock(circusTest.parent, [circusTest]))
    for (const block of blocks) this.roles.set(block, { kind: 'batch', touched: false, circusTests: [] })
    fixChildren(batch, blocks)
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
    const block = syntheticBlock(home, [...idle, ...this.childrenOf(scope, tests)])
    const hooks = (group?.hooks ?? this.hostTree.hooksOf(scope) ?? []).filter(isOnce)
    this.roles.set(block, { kind: 'fragment', scope, tests, hooks, first, last })

    const retries = group && this.state.describeRetryOptions?.get(group)
    if (retries) this.state.describeRetryOptions?.set(block, retries)
    return block
  }

  private childrenOf(scope: Scope, tests: readonly Test[]): (CircusBlock | CircusTest)[] {
    const children: (CircusBlock | CircusTest)[] = []
    let batch: (Role & { kind: 'batch' }) | undefined
    for (const { child, tests: inside } of segmentsOf(scope, tests)) {
      if (!isTest(child)) {
        batch = undefined
        children.push(this.fragment(child, inside))
        continue
      }
      const circusTest = this.hostTree.caseOf(child)
      const touched = this.plan.isBound(child)
      if (!circusTest.concurrent && !touched) {
        batch = undefined
        children.push(circusTest)
        continue
      }
      if (batch?.circusTests[0]?.concurrent !== circusTest.concurrent || !batch) {
        batch = { kind: 'batch', touched, circusTests: [], isForLanes: this.forLanes.has(circusTest) }
        const block = syntheticBlock(circusTest.parent, batch.circusTests)
        this.roles.set(block, batch)
        children.push(block)
      }
      batch.circusTests.push(circusTest)
      batch.touched ||= touched
    }
    return children
  }
}
