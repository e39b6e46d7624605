import { AftertasteError } from '@aftertaste/core/errors'
import { subjectsOf } from '@aftertaste/core/links'
import type { FileName } from '@aftertaste/core/names'
import { nameOfRule, type Rule } from '@aftertaste/core/rule'
import { findBridge } from '@aftertaste/runtime/bridge'
import type { Channel as Real } from '@aftertaste/runtime/channel'

/** A page cannot reach the coordinator. Blocks that need it are refused when declared, so only a rule leads here. */
export class Channel implements Record<keyof Real, unknown> {
  ask(_method: 'open', name: FileName): Promise<never> {
    const rules = findBridge()?.briefing.rules ?? []
    const problems = rules.flatMap((rule, index) =>
      subjectsOf(rule).reach.covers(name)
        ? needsOf(rule).map((need) => `${nameOfRule(rule, index)}.${need} in browser mode.`)
        : [],
    )
    const fix = "Narrow the rule's tests with files or project, or move this file to a project that runs in Node."
    return Promise.reject(new AftertasteError([...problems, fix].join('\n')))
  }

  tell(): void {}

  tellWaiting(): void {}

  listen(): void {}

  async close(): Promise<void> {}
}

function needsOf({ after, lock }: Rule): string[] {
  const looksElsewhere = after?.files !== undefined || after?.project !== undefined
  return [...(looksElsewhere ? ['after cannot look in other files'] : []), ...(lock ? ['lock cannot be held'] : [])]
}
