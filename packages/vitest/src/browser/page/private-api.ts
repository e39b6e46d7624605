import type { TestRunner } from 'vitest'
import { VITEST } from '../../versions.ts'

/** Calls `listener` with the page's runner before that is given a file. Browser mode ignores the config's `runner`. */
export function onRunner(listener: (runner: TestRunner) => void): void {
  const state = (globalThis as { __vitest_browser_runner__?: { runner?: TestRunner } }).__vitest_browser_runner__
  if (!state || state.runner) throw VITEST.lacks('its browser mode does not make a runner as expected')
  Object.defineProperty(state, 'runner', {
    configurable: true,
    set(runner: TestRunner) {
      Object.defineProperty(state, 'runner', { value: runner, writable: true, enumerable: true })
      listener(runner)
    },
  })
}
