import { isTest, type Scope, type Test } from '@aftertaste/core/listing'
import type { FilePlan } from '@aftertaste/runtime/file-plan'
import { stretchesOf } from '@aftertaste/runtime/stretches'
import {
  type Block,
  type Entry,
  fixChildren,
  type Hook,
  isOnce,
  restoreChildren,
  type State,
  syntheticBlock,
} from './circus.ts'
import type { FileSurvey } from './survey.ts'

/** What a block that Jest is given stands for. */
export type Role =
  /** Some of a scope's tests. It has several fragments if it interleaves with another. */
  | { kind: 'fragment'; scope: Scope; tests: readonly Test[]; hooks: readonly Hook[]; first: boolean; last: boolean }
  /** Neighbouring tests that are concurrent, or that are not and have dependencies. */
  | { kind: 'batch'; touched: boolean; entries: Entry[]; isForLanes?: boolean }

/**
 * Gives Jest a tree in the plan's order. Jest runs one block after another, so groups that must interleave are cut into
 * fragments. Groups that no declaration reaches are handed over as they are.
 */
export class Layout {
  readonly roles = new Map<Block, Role>()
  /** The concurrent tests that Jest would start too early. */
  readonly forLanes: ReadonlySet<Entry>
  private readonly survey: FileSurvey
  private readonly plan: FilePlan
  private readonly state: State
  private readonly declared: Pick<Block, 'children' | 'hooks'>

  constructor(survey: FileSurvey, plan: FilePlan, state: State, hasLanes: boolean) {
    const entries = hasLanes ? [...plan.selection.tests].map((test) => survey.caseOf(test)) : []
    this.forLanes = new Set(entries.filter((entry) => entry.concurrent))
    this.survey = survey
    this.plan = plan
    this.state = state
    const { rootDescribeBlock: block } = state
    const { root } = plan.listing
    this.declared = { children: block.children, hooks: block.hooks }
    if (this.isFree(root)) return
    fixChildren(block, [this.fragment(root, plan.testsIn(root))])
    block.hooks = block.hooks.filter((hook) => !isOnce(hook))
    state.describeRetryOptions?.delete(block)
  }

  /** Whether Jest is given the scope as it was declared. */
  isFree(scope: Scope): boolean {
    const isForLanes = (test: Test): boolean => this.forLanes.has(this.survey.caseOf(test))
    return this.plan.isFree(scope) && !(this.forLanes.size > 0 && this.plan.testsIn(scope).some(isForLanes))
  }

  /** Jest retries a test at the end of its block, too late for a dependant there, so this gives each test its own. */
  separate(batch: Block, entries: readonly Entry[]): void {
    const blocks = entries.map((entry) => syntheticBlock(entry.parent, [entry]))
    for (const block of blocks) this.roles.set(block, { kind: 'batch', touched: false, entries: [] })
    fixChildren(batch, blocks)
  }

  /** Results are read from the tree, and should come in the order of declaration. */
  restore(): void {
    restoreChildren(this.state.rootDescribeBlock, this.declared.children)
    this.state.rootDescribeBlock.hooks = this.declared.hooks
  }

  private fragment(scope: Scope, tests: readonly Test[]): Block {
    const group = this.survey.groupOf(scope)
    if (group && this.isFree(scope)) return group
    const all = this.plan.testsIn(scope)
    const [first, last] = [tests[0] === all[0], tests.at(-1) === all.at(-1)]
    const home = this.survey.homeOf(scope)
    const idle = group && first ? group.children.filter((task) => this.survey.isIdle(task, this.plan)) : []
    const block = syntheticBlock(home, [...idle, ...this.childrenOf(scope, tests)])
    const hooks = (group?.hooks ?? this.survey.hooksOf(scope) ?? []).filter(isOnce)
    this.roles.set(block, { kind: 'fragment', scope, tests, hooks, first, last })

    const retries = group && this.state.describeRetryOptions?.get(group)
    if (retries) this.state.describeRetryOptions?.set(block, retries)
    return block
  }

  private childrenOf(scope: Scope, tests: readonly Test[]): (Block | Entry)[] {
    const children: (Block | Entry)[] = []
    let batch: (Role & { kind: 'batch' }) | undefined
    for (const { child, tests: inside } of stretchesOf(scope, tests)) {
      if (!isTest(child)) {
        batch = undefined
        children.push(this.fragment(child, inside))
        continue
      }
      const entry = this.survey.caseOf(child)
      const touched = this.plan.isBound(child)
      if (!entry.concurrent && !touched) {
        batch = undefined
        children.push(entry)
        continue
      }
      if (batch?.entries[0]?.concurrent !== entry.concurrent || !batch) {
        batch = { kind: 'batch', touched, entries: [], isForLanes: this.forLanes.has(entry) }
        const block = syntheticBlock(entry.parent, batch.entries)
        this.roles.set(block, batch)
        children.push(block)
      }
      batch.entries.push(entry)
      batch.touched ||= touched
    }
    return children
  }
}
