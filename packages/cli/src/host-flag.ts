import { HOST_NAMES, type HostName } from '@aftertaste/coordinator/host'
import type { Flag, Given } from '@aftertaste/coordinator/settings'
import { Validator } from '@aftertaste/core/validate'

/** The command's own flag. It has no variable and no place in the config. */
export const HOST_FLAG: Flag = {
  key: 'host',
  flag: 'host',
  kind: { argument: HOST_NAMES.join('|'), example: 'vitest' },
  help: 'The host to use, in a project that has both.',
}

export function readHostFlag(given: readonly Given[] = []): HostName | undefined {
  const last = given.at(-1)
  if (!last) return undefined
  const name = HOST_NAMES.find((candidate) => candidate === last.text)
  if (name) return name
  throw new Validator(last.text, last.origin).unexpected(HOST_NAMES.join(' or '))
}
