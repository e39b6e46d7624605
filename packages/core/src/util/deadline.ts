/** In milliseconds. A timer with a longer delay fires at once. */
export const MAX_DELAY = 2 ** 31 - 1

export interface Timers {
  setTimeout(work: () => void, delay: number): unknown
  clearTimeout(timer: never): void
}

/**
 * Settles as `work` does, unless that takes more than `milliseconds`. Then it settles with what `expire` returns or
 * throws. Code that runs beside tests must pass `timers` that those cannot fake.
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
