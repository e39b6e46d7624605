import { AftertasteError } from '@aftertaste/core/errors'

export function borrow(): never {
  throw new AftertasteError('There is no terminal in browser mode.')
}
