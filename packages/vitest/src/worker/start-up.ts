import { builtin } from '@aftertaste/runtime/natives'

/** It is kept on `process`, which outlives the modules and the globals of a file. */
const COUNTED = Symbol.for('aftertaste.startUp')

/**
 * In milliseconds: what it took to get this worker ready, which Vitest counts only in part. Time spent idle in the pool is
 * left out. Only a worker's first file gets an answer.
 */
export function takeStartUp(): number | undefined {
  if (COUNTED in process) return undefined
  Object.defineProperty(process, COUNTED, { value: true })
  const { duration, environment, idleTime } = builtin('node:perf_hooks').performance.nodeTiming
  // A thread's clock is that of its process.
  return duration - idleTime - (builtin('node:worker_threads').isMainThread ? 0 : environment)
}
