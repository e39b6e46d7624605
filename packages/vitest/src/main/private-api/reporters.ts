import type { LiveStatus } from '@aftertaste/coordinator/observers'
import type { Vitest } from 'vitest/node'
import { majorOf, VITEST } from '../../versions.ts'

interface Dispatcher {
  report(name: string, ...args: unknown[]): Promise<void>
}

interface WindowRenderer {
  flushBuffer(): void
  clearWindow(): void
  render(message?: string, type?: string): void
  write(message: string, type?: string): void
}

interface WithReporters {
  reporters?: readonly { renderer?: WindowRenderer; summary?: { renderer?: WindowRenderer } }[]
}

/**
 * Calls `listener` once every reporter is done with the end of a run, in place of any earlier listener. Vitest calls its
 * reporters all at once, so even the last of them cannot wait for the others.
 */
export function afterReporters(vitest: Vitest, listener: () => void): void {
  const { report }: Partial<Dispatcher> = Object.getPrototypeOf(vitest)
  if (typeof report !== 'function') throw VITEST.lacks('it does not call its reporters as expected')
  // Vitest 3.2 starts `onFinished`, in which its reporters print their totals, beside `onTestRunEnd`.
  const last = majorOf(vitest) === 3 ? 'onFinished' : 'onTestRunEnd'
  let ended: Promise<void> | undefined
  ;(vitest as unknown as Dispatcher).report = (name, ...args) => {
    const reported = report.call(vitest, name, ...args)
    if (name === 'onTestRunEnd') ended = reported
    return name === last ? reported.finally(() => ended).finally(listener) : reported
  }
}

/** The summary that Vitest's own reporters redraw during a run. */
export function liveSummary(vitest: Vitest): LiveStatus {
  return {
    hide() {
      const { reporters = [] } = vitest as unknown as WithReporters
      const renderers = reporters.flatMap((reporter) => reporter.summary?.renderer ?? reporter.renderer ?? [])
      const shows = renderers.filter((renderer) => typeof renderer.clearWindow === 'function').map(hideWindow)
      return () => {
        for (const show of shows) show()
      }
    },
  }
}

function hideWindow(renderer: WindowRenderer): () => void {
  const { render } = renderer
  renderer.flushBuffer()
  renderer.clearWindow()
  renderer.render = (message, type) => renderer.write(message ?? '', type)
  return () => {
    renderer.render = render
  }
}
