import type { Member } from '@aftertaste/core/listing'
import type { OptionValue } from '@aftertaste/core/options'
import { extrasOf } from './extras.ts'

/** What the innermost `withOptions` around `member` that sets `name` sets it to. */
export function optionAt(member: Member | undefined, name: string): OptionValue | undefined {
  for (let at = member; at; at = at.parent) {
    const value = extrasOf(at).options?.get(name)
    if (value !== undefined) return value
  }
  return undefined
}
