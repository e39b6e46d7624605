import { builtin } from '@aftertaste/runtime/natives'

const { promiseHooks } = builtin('node:v8')

/** Puts the first `count` promises that are made from now on in `promises`, until the result is called. */
export function notePromises(promises: Promise<unknown>[], count: number): () => void {
  return promiseHooks.onInit((promise) => {
    if (promises.length < count) promises.push(promise)
  }) as () => void
}
