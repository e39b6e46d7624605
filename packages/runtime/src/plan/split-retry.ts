import type { Scope, Test } from '@aftertaste/core/model'
import type { Problem } from '@aftertaste/core/plan'
import type { FilePlan } from './file-plan.ts'

/**
 * A problem if `scope`, which is retried as a whole, would have to stop halfway for tests outside it. Those tests could
 * not be run again with it.
 */
export function splitRetryProblem(plan: FilePlan, scope: Scope): Problem | undefined {
  const { node } = scope
  if (plan.isIdle(scope)) return undefined
  const tests = plan.testsIn(scope)
  const first = tests[0] as Test
  const all = plan.testsIn(plan.indexedFile.root)
  const own = new Set(tests)
  const pending = plan.otherFiles?.dependencies.filter((dependency) => plan.otherFiles?.isPending(dependency)) ?? []
  const isSplit =
    all[all.indexOf(first) + tests.length - 1] !== tests.at(-1) ||
    pending.some(({ dependants }) => dependants.some((test) => own.has(test)) && !dependants.includes(first))
  const isLateCleanUp = (test: Test): boolean => plan.graph.cleanUps.has(test) && !plan.graph.cleanUps.has(first)
  if (!isSplit && !tests.some((test) => plan.deferred.has(test) && isLateCleanUp(test))) return undefined
  const fix = tests.some(isLateCleanUp) ? 'Move its clean-up out of it' : 'Put the whole group inside after()'
  const message =
    `${node.kind === 'group' ? `The group ${JSON.stringify(node.name)}` : 'This file'} is retried as a whole, so it cannot wait halfway for tests outside it. ` +
    `${fix}, or drop its retry.`
  return { message, site: node.site, files: [plan.indexedFile] }
}
