import type { CheckedRule, Marks, Test } from '@aftertaste/core/model'
import { type Graph, lockMarksOf, lockRulesOf } from '@aftertaste/core/plan'

/** Whether a test of `graph` is a clean-up, which locks it holds, and whether it runs alone. */
export function marksOf(test: Test, graph: Graph, rules: readonly CheckedRule[]): Marks {
  return { ...(graph.cleanUps.has(test) && { cleanUp: true }), ...lockMarksOf(test, lockRulesOf(test, rules)) }
}
