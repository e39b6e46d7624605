import { type CheckedRule, type Marks, mergeLocks, scopesAround, type Test } from '../model/index.ts'
import { subjectsOf } from './dependencies.ts'

/** Those of `rules` that give a lock, or make tests run alone, and that cover the file. */
export function lockRulesOf(file: Pick<Test, 'file' | 'project'>, rules: readonly CheckedRule[]): CheckedRule[] {
  return rules.filter((rule) => (rule.lock || rule.alone) && subjectsOf(rule).fileMatcher.covers(file))
}

/** The locks that a test's blocks and `lockRules` give it, and whether it runs alone. */
export function lockMarksOf(test: Test, lockRules: readonly CheckedRule[]): Marks {
  const rules = lockRules.filter((rule) => subjectsOf(rule).pattern.matches(test))
  const blocks = scopesAround(test).flatMap(({ node }) => (node.kind === 'block' ? node : []))
  const locks = mergeLocks([
    ...rules.flatMap(({ lock = [] }) => lock),
    ...blocks.reverse().flatMap(({ locks = [] }) => locks),
  ])
  return {
    ...(locks.length > 0 && { locks }),
    ...([...rules, ...blocks].some(({ alone }) => alone) && { alone: true }),
  }
}
