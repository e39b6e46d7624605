import { builtin } from '@aftertaste/runtime/natives'

const { promiseHooks } = builtin('node:v8')

/** Puts the next `count` promises that are made in `promises`, until the returned function is called. */
export function notePromises(promises: Promise<unknown>[], count: number): () => void {
  return promiseHooks.onInit((promise) => {
    if (promises.length < count) promises.push(promise)
  }) as () => void
}
