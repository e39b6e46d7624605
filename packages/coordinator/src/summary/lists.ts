import { visible } from '@aftertaste/core/util'

/** The most items that are listed under one heading. */
export const MAX_LISTED = 10

/** Indented lines for the first of `names`, and one that counts the rest. */
export function listed(names: readonly string[]): string[] {
  const more = names.length > MAX_LISTED ? [`and ${names.length - MAX_LISTED} more`] : []
  return [...names.slice(0, MAX_LISTED).map(visible), ...more].map((line) => `  ${line}`)
}
