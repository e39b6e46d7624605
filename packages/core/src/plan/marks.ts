import { type CheckedRule, type Marks, mergeLocks, scopesAround, type Test } from '../model/index.ts'
import { subjectsOf } from './dependencies.ts'

/** Those of `rules` that give a lock, or make tests run alone, and that cover the file. */
export function lockRulesOf(file: Pick<Test, 'file' | 'project'>, rules: readonly CheckedRule[]): CheckedRule[] {
  return rules.filter((rule) => (rule.lock || rule.alone) && subjectsOf(rule).fileMatcher.covers(file))
}

/** The locks that the scopes around a test and `lockRules` give it, and whether it runs alone. */
export function lockMarksOf(test: Test, lockRules: readonly CheckedRule[]): Marks {
  const rules = lockRules.filter((rule) => subjectsOf(rule).pattern.matches(test))
  const scopes = scopesAround(test).map(({ node }) => node)
  const locks = mergeLocks([
    ...rules.flatMap(({ lock = [] }) => lock),
    ...scopes.reverse().flatMap(({ locks = [] }) => locks),
  ])
  return {
    ...(locks.length > 0 && { locks }),
    ...([...rules, ...scopes].some(({ alone }) => alone) && { alone: true }),
  }
}
