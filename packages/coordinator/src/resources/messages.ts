export type Order =
  { readonly type: 'acquire'; readonly name: string; readonly path: string } | { readonly type: 'release' }

export type Reply =
  | { readonly type: 'acquired'; readonly name: string; readonly data: string }
  | { readonly type: 'failed'; readonly name: string; readonly error: string }
  | { readonly type: 'released'; readonly errors: readonly string[] }
