import { AftertasteError } from '@aftertaste/core/util'

export function borrow(): never {
  throw new AftertasteError('There is no terminal in browser mode.')
}
