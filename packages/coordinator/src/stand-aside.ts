import { isMissingPart, MISSING_PART } from '@aftertaste/core/model'
import { commandRequest } from './command.ts'
import type { Settings } from './settings/types.ts'

/**
 * For an `error` met while hooking into the host. It is thrown again, unless it is about a private part that is gone
 * and the run asks for nothing. Then the host goes on alone, and a file that declares something fails with that error.
 */
export function standAside(error: unknown, { patterns, rules, lastFailed, onStatus }: Settings): void {
  const { inspect, watcher } = commandRequest()
  if (!isMissingPart(error) || patterns.length + rules.length > 0 || lastFailed || onStatus || inspect || watcher)
    throw error
  if (process.env[MISSING_PART] === error.message) return
  process.env[MISSING_PART] = error.message
  process.stderr.write(`Warning: ${error.message} The run goes on without it.\n`)
}
