import type { Briefing } from '@aftertaste/core/briefing'

/** Whether a file needs planning even if it declares nothing. */
export function involvesEveryFile({ patterns, rules, coordinated }: Briefing): boolean {
  return patterns.length > 0 || rules.length > 0 || coordinated === true
}
