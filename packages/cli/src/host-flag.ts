import type { HostName } from '@aftertaste/coordinator/host'
import { HOST_NAMES } from '@aftertaste/coordinator/host'
import type { Flag } from '@aftertaste/coordinator/settings/options'
import type { Given } from '@aftertaste/coordinator/settings/types'
import { wrongValue } from '@aftertaste/core/shape'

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
  throw wrongValue(last.origin, HOST_NAMES.join(' or '), last.text)
}
