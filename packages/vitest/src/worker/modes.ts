import { scopesAround } from '@aftertaste/core/model'
import type { FilePlan } from '@aftertaste/runtime/plan/file-plan'
import { isRunnable, type VitestTree } from './host-tree.ts'

/** Leaves exactly the selected tests to run. The others stay, as skipped, which keeps their snapshots. */
export function applySelection(hostTree: VitestTree, plan: FilePlan, filtered: boolean): void {
  for (const test of plan.indexedFile.tests) {
    const task = hostTree.caseOf(test)
    if (plan.selection.tests.has(test)) task.mode = 'run'
    else if (isRunnable(task)) task.mode = 'skip'
  }
  for (const scope of plan.indexedFile.scopes) {
    const suite = hostTree.groupOf(scope)
    if (!suite) continue
    // Vitest fails an empty suite, but an empty one that is, or is inside, an ordered group is only skipped.
    const isOrdered = [scope, ...scopesAround(scope)].some(({ node }) => node.kind !== 'block' && node.order)
    if (plan.testsIn(scope).length > 0) suite.mode = 'run'
    else if (isRunnable(suite) && (scope.to > scope.from || (scope.parent && (filtered || isOrdered))))
      suite.mode = 'skip'
  }
}
