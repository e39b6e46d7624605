import { AftertasteError } from '@aftertaste/core/errors'
import type { FilePlan } from '@aftertaste/runtime/file-plan'
import { optionAt } from '@aftertaste/runtime/options'
import type { State } from './circus.ts'
import type { FileSurvey } from './survey.ts'

/** Jest takes a timeout of 0 as none given. */
const NO_TIMEOUT = 2 ** 31 - 1

/** Hands Jest the retries and timeouts that were declared. Throws if it cannot do them, and has then changed nothing. */
export function applySettings(survey: FileSurvey, plan: FilePlan, { describeRetryOptions }: State): void {
  for (const scope of plan.listing.scopes) {
    const { retry } = scope.node
    const block = survey.groupOf(scope)
    if (!retry || !block) continue
    if (!describeRetryOptions) {
      throw new AftertasteError(
        'This Jest cannot run a group again. Upgrade to Jest 30.5, or drop the retry.',
        scope.node.site,
      )
    }
    describeRetryOptions.set(block, { ...describeRetryOptions.get(block), numRetries: retry })
  }
  for (const test of plan.selection.tests) {
    const timeout = optionAt(test, 'timeout')
    if (timeout !== undefined) survey.caseOf(test).timeout ??= Number(timeout) || NO_TIMEOUT
  }
}
