import { AftertasteError } from '@aftertaste/core/util'
import type { Vitest } from 'vitest/node'

/** Whether this Vitest exports `TestRunner`, which a page needs. `listTags` came in the same version, 4.1. */
export function canEnterBrowser(vitest: Vitest): boolean {
  return 'listTags' in vitest
}

export function otherVersionError(what: string): Error {
  return new AftertasteError(
    `In browser mode, aftertaste needs Vitest 4.1 or later to honour ${what}. Upgrade, or leave the browser projects out with --project.`,
  )
}
