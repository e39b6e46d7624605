import { isInside, isTest, type Member, type Scope, type Test } from '@aftertaste/core/model'
import type { FilePlan } from '@aftertaste/runtime/plan/file-plan'
import { type Segment, segmentsOf } from '@aftertaste/runtime/plan/segments'
import type { Turns } from '@aftertaste/runtime/run/file-run'
import type { RunnerTask, RunnerTestCase, RunnerTestSuite } from 'vitest'
import { SUITE_HOOKS, type VitestTree } from './host-tree.ts'
import { type Hook, hooksOf } from './private-api.ts'

/**
 * Rearranges a file's tasks to the plan's order. The main process keeps the tree as it was declared.
 * A suite runs in one go, so suites that must interleave are opened side by side, and their tests take turns.
 */
export class VitestLayout {
  /** By task id. */
  readonly members = new Map<string, Member>()
  /** Tasks that are concurrent only so that Vitest opens them together. */
  readonly forced = new Set<RunnerTask>()
  /** For `FileRun`, which makes the tests of suites that are open side by side wait for their turn. */
  readonly turns: Turns[] = []
  private readonly hostTree: VitestTree
  private readonly plan: FilePlan

  constructor(hostTree: VitestTree, plan: FilePlan) {
    this.hostTree = hostTree
    this.plan = plan
    const hasWork = (scope: Scope): boolean => scope.node.kind !== 'block' || hostTree.hooksOf(scope) !== undefined
    const scopes = plan.indexedFile.scopes.filter((scope) => hasWork(scope) && !plan.isIdle(scope))
    for (const [index, scope] of scopes.entries()) this.adoptHooks(scope, index)
    // Innermost first, since whether a block's holder is concurrent depends on the tasks that it has been given.
    for (const scope of scopes.toReversed()) if (!plan.isFree(scope)) this.rearrange(scope)
    for (const member of [...scopes, ...plan.selection.tests]) {
      const task = this.taskOf(member)
      if (task) this.members.set(task.id, member)
    }
  }

  /** `undefined` for a block that has no holder. */
  taskOf(member: Member): RunnerTask | undefined {
    if (isTest(member)) return this.hostTree.caseOf(member)
    return this.hostTree.groupOf(member) ?? this.hostTree.hooksOf(member)?.holder
  }

  private adoptHooks(block: Scope, index: number): void {
    const { each = [], holder } = this.hostTree.hooksOf(block) ?? {}
    const home = this.hostTree.homeOf(block)
    const applies = (context: unknown): boolean => {
      const test = this.hostTree.testOf((context as { task: RunnerTestCase }).task)
      return test !== undefined && isInside(test, block)
    }
    for (const [name, hook] of each) {
      const guarded: Hook =
        name === 'aroundEach'
          ? (...args) => (applies(args[1]) ? hook(...args) : (args[0] as Hook)())
          : (...args) => (applies(args[0]) ? hook(...args) : undefined)
      hooksOf(home)[name].push(Object.assign(guarded, hook))
    }
    if (!holder) return
    Object.assign(holder, { id: `${home.id}_block${index}`, mode: 'run', file: home.file, containsTest: true })
    // The block stands in for a retried file, so each attempt has the file's hooks.
    if (block.node.retry) for (const name of SUITE_HOOKS) hooksOf(holder)[name] = hooksOf(home)[name]?.splice(0)
  }

  private rearrange(scope: Scope): void {
    const suite = this.taskOf(scope) as RunnerTestSuite | undefined
    if (!suite) return
    const segments = segmentsOf(scope, this.plan.testsIn(scope))
    const running = [...new Set(segments.map(({ child }) => this.taskOf(child) as RunnerTask))]
    if (scope.node.kind === 'block') suite.concurrent = running.every((task) => task.concurrent)
    if (running.length < segments.length) this.interleave(segments, running)
    suite.tasks = [...suite.tasks.filter((task) => this.plan.isIdle(this.hostTree.memberOf(task))), ...running]
    suite.shuffle = false
  }

  private interleave(segments: readonly Segment[], tasks: readonly RunnerTask[]): void {
    const turns: Test[][][] = []
    let overlaps = false
    for (const { child, tests } of segments) {
      const concurrent = Boolean(this.taskOf(child)?.concurrent)
      if (overlaps && concurrent) turns.at(-1)?.push(tests)
      else turns.push([tests])
      overlaps = concurrent
    }
    this.turns.push(turns.map((turn) => turn.flat()))
    for (const task of tasks) {
      if (!task.concurrent) this.forced.add(task)
      task.concurrent = true
    }
  }
}
