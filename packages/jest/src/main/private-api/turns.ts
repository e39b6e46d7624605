import type { JestTest } from '../../host-types.ts'
import type { Runner, RunnerListener, RunnerOptions } from './runner.ts'
import type { RunnerFiles } from './scheduler.ts'

/** A runner that Jest has called, and that has not run anything yet. */
export interface Turn extends RunnerFiles {
  readonly options: RunnerOptions
  /** Jest's own listeners, by event. They are not subscribed. */
  readonly listeners: ReadonlyMap<string, RunnerListener>
}

/**
 * Jest gives its runners their turns one after another, but a file of one may wait for a file of the next. So the turns
 * of `shares` are kept until the last of them, in which `run` gets them all.
 */
export function gatherTurns(shares: readonly RunnerFiles[], run: (turns: readonly Turn[]) => Promise<void>): void {
  const turns: Turn[] = []
  for (const { runner } of shares) {
    const listeners = new Map<string, RunnerListener>()
    const restore = replaceMethods(runner, {
      on(event, listener) {
        listeners.set(event, listener)
        return () => {}
      },
      async runTests(tests, _watcher, options) {
        restore()
        if (turns.push({ runner, tests, options, listeners }) === shares.length) await run(turns)
      },
    })
  }
}

/** For a runner of any make: it runs only the tests that `choose` resolves with, and is not called if there are none. */
export function limitTurn(runner: Runner, choose: (tests: readonly JestTest[]) => Promise<readonly JestTest[]>): void {
  const restore = replaceMethods(runner, {
    async runTests(tests, ...rest) {
      restore()
      const chosen = await choose(tests)
      if (chosen.length > 0) await runner.runTests(chosen, ...rest)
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
