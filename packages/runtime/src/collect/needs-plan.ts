import type { WorkerConfig } from '@aftertaste/core/protocol'

/** Whether a file needs planning even if it declares nothing. */
export function involvesEveryFile({ patterns, rules, coordinated }: WorkerConfig): boolean {
  return patterns.length > 0 || rules.length > 0 || coordinated === true
}
