import type { JestTest } from '../../host-types.ts'
import type { Runner, RunnerListener, RunnerOptions } from './runner.ts'
import type { RunnerFiles } from './scheduler.ts'

/** Jest's call of one runner's `runTests`, captured before the runner has run anything. */
export interface Turn extends RunnerFiles {
  readonly options: RunnerOptions
  /** Jest's own listeners, by event. They have not been added to the runner. */
  readonly listeners: ReadonlyMap<string, RunnerListener>
}

/**
 * Jest calls its runners one after another, but a file of one runner may wait for a file of the next. So each call is
 * only recorded, and the last one passes them all to `run`.
 */
export function gatherTurns(runnerFiles: readonly RunnerFiles[], run: (turns: readonly Turn[]) => Promise<void>): void {
  const turns: Turn[] = []
  for (const { runner } of runnerFiles) {
    const listeners = new Map<string, RunnerListener>()
    const restore = replaceMethods(runner, {
      on(event, listener) {
        listeners.set(event, listener)
        return () => {}
      },
      async runTests(tests, _watcher, options) {
        restore()
        if (turns.push({ runner, tests, options, listeners }) === runnerFiles.length) await run(turns)
      },
    })
  }
}

/** Makes any kind of runner run only the tests that `keep` resolves with. It is not called if there are none. */
export function limitTurn(runner: Runner, keep: (tests: readonly JestTest[]) => Promise<readonly JestTest[]>): void {
  const restore = replaceMethods(runner, {
    async runTests(tests, ...rest) {
      restore()
      const kept = await keep(tests)
      if (kept.length > 0) await runner.runTests(kept, ...rest)
    },
  })
}

function replaceMethods(runner: Runner, methods: Partial<Runner>): () => void {
  const own = Object.keys(methods).map((name) => [name, Object.getOwnPropertyDescriptor(runner, name)] as const)
  Object.assign(runner, methods)
  return () => {
    for (const [name, descriptor] of own) {
      if (descriptor) Object.defineProperty(runner, name, descriptor)
      else Reflect.deleteProperty(runner, name)
    }
  }
}
