import { Support } from '@aftertaste/core/model'

export const VITEST: Support = new Support('Vitest', ['3.2', '4', '5'])

/** What joins the names that `-t` is tried on: ` > ` from Vitest 5 on, and a space before. */
export const NAME_SEPARATORS: readonly string[] = [' ', ' > ']
