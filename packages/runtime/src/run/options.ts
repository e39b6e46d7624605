import type { Member, OptionValue } from '@aftertaste/core/model'
import { extrasOf } from '../collect/extras.ts'

/** What the innermost `withOptions` around `member` that sets `name` sets it to. */
export function optionAt(member: Member | undefined, name: string): OptionValue | undefined {
  for (let at = member; at; at = at.parent) {
    const value = extrasOf(at).options?.get(name)
    if (value !== undefined) return value
  }
  return undefined
}
