/** The longest delay that `setTimeout` takes, in milliseconds. A timer with a longer delay fires at once. */
export const MAX_DELAY = 2 ** 31 - 1

export interface Timers {
  setTimeout(work: () => void, delay: number): unknown
  clearTimeout(timer: never): void
}

/**
 * Settles as `work` does, or after `milliseconds` with what `expire` returns or throws, whichever comes first. Code
 * that runs in a test's process must pass the real timers as the last argument, since tests may fake the global ones.
 */
export function withDeadline<Result>(
  work: Promise<Result>,
  milliseconds: number,
  expire: () => Result | PromiseLike<Result>,
  { setTimeout, clearTimeout }: Timers = globalThis,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve((async () => expire())()), Math.min(milliseconds, MAX_DELAY))
    work.then(resolve, reject).finally(() => clearTimeout(timer as never))
  })
}
