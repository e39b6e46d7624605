import { isPromise } from 'node:util/types'
import type { Test } from '@aftertaste/core/model'
import type { FileRun } from '@aftertaste/runtime/run/file-run'
import type { CircusState, CircusTest } from './circus.ts'

/** Wraps a test's body, so that `file` knows which concurrent test is calling, and when a body outlives its timeout. */
export function followBody(file: FileRun, test: Test, circusTest: CircusTest, state: CircusState): void {
  const { concurrent, fn } = circusTest
  const mayBeLate = file.lateBodies.matters(test)
  if (!concurrent && !mayBeLate) return
  const add = (body: Promise<unknown>): void => file.lateBodies.add(test, body, circusTest.timeout || state.testTimeout)
  // Each `expect` captures the stack, so every frame around the body costs time.
  const call: (body: typeof fn, self: unknown, args: unknown[]) => unknown = concurrent
    ? (...called) => file.current.within(test, () => Reflect.apply(...called))
    : Reflect.apply

  // A proxy keeps what Jest reads from the function: whether it takes `done`, and whether it is a generator.
  circusTest.fn = new Proxy(fn, {
    get: (_, key) => (key === 'toString' ? () => fn.toString() : Reflect.get(fn, key)),
    apply(_, self, args) {
      const [done] = args
      if (!mayBeLate || typeof done !== 'function') {
        const body = call(fn, self, args)
        // Only native promises are followed. Another thenable, such as a query, might run again on a second `then`.
        if (mayBeLate && isPromise(body)) add(body)
        return body
      }
      let settle = (): void => {}
      const settled = new Promise<void>((resolve) => (settle = resolve))
      const apply: ProxyHandler<typeof done>['apply'] = (...called) => {
        settle()
        return Reflect.apply(...called)
      }
      const returned = call(fn, self, [new Proxy(done, { apply })])
      add(settled)
      return returned
    },
  })
}
