import { AftertasteError, MAX_DELAY } from '@aftertaste/core/util'
import type { FilePlan } from '@aftertaste/runtime/plan/file-plan'
import { optionAt } from '@aftertaste/runtime/run/options'
import type { CircusState } from './circus.ts'
import type { JestTree } from './host-tree.ts'

/** Jest takes a timeout of 0 as none given. */
const NO_TIMEOUT = MAX_DELAY

/**
 * Gives Jest the declared group retries and timeouts. Throws, with nothing changed, if this Jest cannot retry groups.
 */
export function applySettings(hostTree: JestTree, plan: FilePlan, { describeRetryOptions }: CircusState): void {
  for (const scope of plan.indexedFile.scopes) {
    const { retry } = scope.node
    const block = hostTree.groupOf(scope)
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
    if (timeout !== undefined) hostTree.caseOf(test).timeout ??= Number(timeout) || NO_TIMEOUT
  }
}
