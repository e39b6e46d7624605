import { isMissingPart, MISSING_PART } from '@aftertaste/core/model'
import { commandRequest } from './command.ts'
import type { Settings } from './settings/types.ts'

/**
 * Handles an `error` met while hooking into the host. The error is rethrown, unless it is about a missing private API
 * of the host and the run's settings need nothing from aftertaste. In that case the host goes on alone, and only a file
 * that uses aftertaste's API fails, with that error.
 */
export function standAside(error: unknown, settings: Settings): void {
  const { patterns, rules, lastFailed, onStatus, timings, saveTimings } = settings
  const { inspect, watcher } = commandRequest()
  const isUsed = patterns.length + rules.length > 0 || lastFailed || onStatus || timings || saveTimings
  if (!isMissingPart(error) || isUsed || inspect || watcher) throw error
  if (process.env[MISSING_PART] === error.message) return
  process.env[MISSING_PART] = error.message
  process.stderr.write(`Warning: ${error.message} The run goes on without it.\n`)
}
