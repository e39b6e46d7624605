import { AftertasteError } from '@aftertaste/core/errors'
import { majorOf } from '../versions.ts'

export function canEnterBrowser(version: string): boolean {
  return majorOf({ version }) === 4
}

export function otherVersionError(what: string): Error {
  return new AftertasteError(
    `In browser mode, aftertaste needs Vitest 4.1 to honour ${what}. Use that version, or leave the browser projects out with --project.`,
  )
}
