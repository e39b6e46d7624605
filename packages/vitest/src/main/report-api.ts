import type { Vitest } from 'vitest/node'
import { unsupported } from '../unsupported.ts'

interface Dispatcher {
  report(name: string, ...args: unknown[]): Promise<void>
}

/**
 * Calls `listener` once every reporter is done with the end of a run, in place of any earlier listener. Vitest calls its
 * reporters all at once, so even the last of them cannot wait for the others.
 */
export function afterReporters(vitest: Vitest, listener: () => void): void {
  const { report }: Partial<Dispatcher> = Object.getPrototypeOf(vitest)
  if (typeof report !== 'function') throw unsupported('it does not call its reporters as expected')
  ;(vitest as unknown as Dispatcher).report = (name, ...args) => {
    const reported = report.call(vitest, name, ...args)
    return name === 'onTestRunEnd' ? reported.finally(listener) : reported
  }
}
