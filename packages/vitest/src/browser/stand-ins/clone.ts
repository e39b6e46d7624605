import type { ClonedValue } from '@aftertaste/core/protocol'
import { AftertasteError } from '@aftertaste/core/util'

/** In a page only `valueOf` asks for a clone. It is meant for steps in other files, so it is refused. */
export function pack(): ClonedValue {
  return { error: 'cannot be read with valueOf() in browser mode. Read the `value` of what step() returned.' }
}

export function unpack(): never {
  throw new AftertasteError('A value from another file cannot be read in browser mode.')
}
