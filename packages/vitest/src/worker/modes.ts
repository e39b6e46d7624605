import { scopesAround } from '@aftertaste/core/listing'
import type { FilePlan } from '@aftertaste/runtime/file-plan'
import { type FileSurvey, isRunnable } from './survey.ts'

/** Leaves exactly the selected tests to run. The others stay, as skipped, which keeps their snapshots. */
export function applySelection(survey: FileSurvey, plan: FilePlan, filtered: boolean): void {
  for (const test of plan.listing.tests) {
    const task = survey.caseOf(test)
    if (plan.selection.tests.has(test)) task.mode = 'run'
    else if (isRunnable(task)) task.mode = 'skip'
  }
  for (const scope of plan.listing.scopes) {
    const suite = survey.groupOf(scope)
    if (!suite) continue
    // Vitest fails an empty suite, but an empty step is stepped over.
    const isStep = [scope, ...scopesAround(scope)].some(({ node }) => node.kind === 'group' && node.order)
    if (plan.testsIn(scope).length > 0) suite.mode = 'run'
    else if (isRunnable(suite) && (scope.to > scope.from || (scope.parent && (filtered || isStep)))) suite.mode = 'skip'
  }
}
