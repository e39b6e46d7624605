/**
 * A value, or a promise of it if there is something to wait for. Under a host's async hooks each promise costs some
 * microseconds, which shows in a file of quick tests, so the calls that are made for every test return this.
 */
export type Eventually<Value> = Value | Promise<Value>

/** It does not use `instanceof`, since a test may replace the global `Promise`. */
export function isPending<Value>(value: Eventually<Value>): value is Promise<Value> {
  return typeof (value as Partial<Promise<Value>> | undefined)?.then === 'function'
}

/** Calls `next` at once, unless `value` is a promise. */
export function andThen<Value, Result>(
  value: Eventually<Value>,
  next: (value: Value) => Eventually<Result>,
): Eventually<Result> {
  return isPending(value) ? value.then(next) : next(value)
}
