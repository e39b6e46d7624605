import type { LiveStatus } from '@aftertaste/coordinator/shared'
import type { Reporter, TestModule, Vitest } from 'vitest/node'
import { VITEST } from '../../versions.ts'
import { isVitest3 } from './vitest-3.ts'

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
  reporters?: readonly {
    renderer?: WindowRenderer
    summary?: { renderer?: WindowRenderer }
    failedUnwatchedFiles?: TestModule[]
  }[]
}

export interface RunListener {
  /** The run has ended, and the reporters' `onTestRunEnd` has been called but may not have finished. */
  ended(modules: readonly TestModule[], errors: readonly unknown[], isInterrupted: boolean): Promise<void>
  /** Every reporter has finished with the run. Vitest calls them all at once, so a reporter could not wait for this. */
  reported(): void
}

export function checkReporting(vitest: Vitest): void {
  if (typeof Object.getPrototypeOf(vitest).report !== 'function')
    throw VITEST.lacks('it does not call its reporters as expected')
}

/**
 * Passes Vitest's reporter events to `own` and `listener`, whichever reporters are configured, until Vitest restarts
 * with another config.
 */
export function followReporters(vitest: Vitest, own: readonly Reporter[], listener: RunListener): void {
  const { report }: Dispatcher = Object.getPrototypeOf(vitest)
  const { config } = vitest
  // Vitest 3.2's reporters print their totals in `onFinished`, which runs concurrently with `onTestRunEnd`.
  const last = isVitest3(vitest) ? 'onFinished' : 'onTestRunEnd'
  let ended: Promise<unknown> | undefined
  const tellAll: Dispatcher['report'] = async (name, ...args) => {
    if (name === 'onTestRunEnd') forgetStaleFailures(vitest, args[0] as readonly TestModule[])
    const told: unknown[] = [report.call(vitest, name, ...args)]
    if (vitest.config !== config) return void (await told[0])
    for (const reporter of own) told.push(Reflect.get(reporter, name)?.(...args))
    if (name === 'onTestRunEnd') {
      const [modules, errors, reason] = args as Parameters<NonNullable<Reporter['onTestRunEnd']>>
      told.push(listener.ended(modules, errors, reason === 'interrupted'))
    }
    const reported = Promise.all(told)
    if (name === 'onTestRunEnd') ended = reported
    await (name === last ? reported.finally(() => ended).finally(listener.reported) : reported)
  }
  // Each test brings several events, and most are of no use to us.
  const isFollowed = (name: string): boolean =>
    name === 'onTestRunEnd' || name === last || own.some((reporter) => name in reporter)
  ;(vitest as unknown as Dispatcher).report = (name, ...args) =>
    (isFollowed(name) ? tellAll : report).call(vitest, name, ...args)
}

/**
 * In watch mode, Vitest's reporters add to their totals the failed files that Vitest did not plan to rerun. This
 * removes those that ran after all, which would count twice.
 */
function forgetStaleFailures(vitest: Vitest, modules: readonly TestModule[]): void {
  for (const reporter of (vitest as unknown as WithReporters).reporters ?? []) {
    if (!reporter.failedUnwatchedFiles?.length) continue
    const ran = new Set(modules.map(({ id }) => id))
    reporter.failedUnwatchedFiles = reporter.failedUnwatchedFiles.filter(({ id }) => !ran.has(id))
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
