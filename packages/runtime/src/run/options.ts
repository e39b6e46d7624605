import type { Member, OptionValue } from '@aftertaste/core/model'
import { extrasOf } from '../collect/extras.ts'

/** The value of the option `name` from the innermost `withOptions` block around `member` that sets it. */
export function optionAt(member: Member | undefined, name: string): OptionValue | undefined {
  for (let at = member; at; at = at.parent) {
    const value = extrasOf(at).options?.get(name)
    if (value !== undefined) return value
  }
  return undefined
}
