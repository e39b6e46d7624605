import { subjectsOf } from '@aftertaste/core/links'
import type { Suite } from './suite.ts'

/** Errors for the rules that are known to hold back no test. The suite must be complete. */
export function unusedRules(suite: Suite): string[] {
  return suite.settings.rules.flatMap((rule, index) => {
    const { reach, pattern } = subjectsOf(rule)
    const isUsed = suite.coveredBy(reach).some((entry) => {
      if (!rule.tests.pattern || entry.failure) return true
      const { listing, judge } = entry.outline
      return listing.tests.some((test) => judge(pattern, test) !== 'no')
    })
    if (isUsed) return []
    const tests = JSON.stringify(rule.tests)
    return `rules[${index}].tests, ${tests}, matches no test, so the rule orders nothing. Its globs start at the root.`
  })
}
