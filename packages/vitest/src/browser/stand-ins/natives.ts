// Bound, as a browser refuses to call them on any other object.
export const setTimeout: (work: () => void, delay: number) => unknown = globalThis.setTimeout.bind(globalThis)
export const clearTimeout: (timer: number) => void = globalThis.clearTimeout.bind(globalThis)
export const now: () => number = performance.now.bind(performance)
