import { AftertasteError } from '@aftertaste/core/errors'

export function unsupported(what: string): Error {
  return new AftertasteError(`aftertaste cannot work with this Vitest: ${what}. The supported version is Vitest 4.1.`)
}
