import { loadSettings, type Settings } from '@aftertaste/coordinator/settings'
import { processWide } from '@aftertaste/coordinator/util'
import { isUserError, withPlainErrors } from '@aftertaste/core/util'

/**
 * The settings for a run. In watch mode a throw would end Jest, so a mistake that was saved since the last run is
 * returned, with the last good settings, and no test may run.
 */
export function loadForRun(
  input: Parameters<typeof loadSettings>[0],
  isWatching: boolean,
): { settings: Settings; mistakes: readonly string[] } {
  const last = processWide('jest.settings', (): { settings?: Settings } => ({}))
  try {
    last.settings = withPlainErrors(() => loadSettings(input))
    return { settings: last.settings, mistakes: [] }
  } catch (error) {
    if (!isWatching || !last.settings || !isUserError(error)) throw error
    return { settings: last.settings, mistakes: [error.message] }
  }
}
