import { processWide } from '@aftertaste/coordinator/util'

/**
 * Ends the process where Jest would warn that it is not exiting, and then hang. That warning is the only sign that Jest has
 * done everything, its global tear-down included. `note` is printed in its place.
 */
export function exitIfKeptOpen(note?: string): void {
  processWide('jest.exit', () => {
    const { warn } = console
    console.warn = (...args) => {
      if (!String(args[0]).includes('Jest did not exit')) return warn(...args)
      if (note) warn(note)
      process.exit()
    }
    return true
  })
}
