import { type CheckedRule, type FileName, nameOfRule } from '@aftertaste/core/model'
import { subjectsOf } from '@aftertaste/core/plan'
import { AftertasteError } from '@aftertaste/core/util'
import { findBridge } from '@aftertaste/runtime/collect/bridge'
import type { RpcClient as Real } from '@aftertaste/runtime/rpc/client'

/**
 * Stands in for the client, as a page cannot reach the coordinator. Blocks that need the coordinator are refused when
 * declared, so only a rule can cause a request, and the error names that rule.
 */
export class RpcClient implements Record<keyof Real, unknown> {
  private readonly name: FileName

  constructor(_address: string, name: FileName) {
    this.name = name
  }

  open(): Promise<never> {
    return this.ask()
  }

  ask(): Promise<never> {
    return Promise.reject(refusalOf(this.name))
  }

  tell(): void {}

  tellWaiting(): void {}

  listen(): void {}

  async close(): Promise<void> {}
}

function refusalOf(name: FileName): Error {
  const rules = findBridge()?.workerConfig.rules ?? []
  const problems = rules.flatMap((rule) =>
    subjectsOf(rule).fileMatcher.covers(name)
      ? needsOf(rule).map((need) => `${nameOfRule(rule)}.${need} in browser mode.`)
      : [],
  )
  const fix = "Narrow the rule's tests with files or project, or move this file to a project that runs in Node."
  return new AftertasteError([...new Set(problems), fix].join('\n'))
}

function needsOf({ after, entry, lock, alone }: CheckedRule): string[] {
  const looksElsewhere = after?.files !== undefined || after?.project !== undefined
  return [
    ...(looksElsewhere ? [`${entry ? 'sequence' : 'after'} cannot look in other files`] : []),
    ...(lock ? ['lock cannot be held'] : []),
    ...(alone ? ['alone cannot be kept'] : []),
  ]
}
