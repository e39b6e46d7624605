/** In milliseconds: how long the resource process, once told to exit, waits for resources still being acquired. */
export const ACQUIRE_GRACE = 3000
/** In milliseconds: how long each release may take after Ctrl-C. */
export const HURRIED_RELEASE = 10_000

export type Order =
  { readonly type: 'acquire'; readonly name: string; readonly path: string } | { readonly type: 'release' }

export type Reply =
  | { readonly type: 'acquired'; readonly name: string; readonly data: string }
  | { readonly type: 'failed'; readonly name: string; readonly error: string }
  | { readonly type: 'released'; readonly errors: readonly string[] }
