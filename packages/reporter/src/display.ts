import { isSet } from '@aftertaste/coordinator/util'

/** An output stream, which may be a terminal. */
export type Output = NodeJS.WritableStream & { isTTY?: boolean; columns?: number; rows?: number }

export interface Display {
  /** Whether lines can be redrawn. */
  readonly isLive: boolean
  readonly hasColour: boolean
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: it matches the escape codes for colours
const COLOUR_CODE = /\x1b\[[\d;]*m/g

/** The display settings for a reporter that can redraw only if all of `outputs` are terminals. */
export function displayOf(outputs: readonly Output[], env: NodeJS.ProcessEnv = process.env): Display {
  const isLive = outputs.every(({ isTTY }) => isTTY) && !isSet(env.CI) && env.TERM !== 'dumb'
  const isWanted = env.FORCE_COLOR ? isSet(env.FORCE_COLOR) : isLive
  return { isLive, hasColour: isWanted && !env.NO_COLOR }
}

/** Passes each chunk through `change` before it is written, until the function that it returns is called. */
export function intercept(output: Output, change: (chunk: string | Uint8Array) => string | Uint8Array): () => void {
  const { write } = output
  let isActive = true
  const wrapper = (chunk: string | Uint8Array, ...rest: unknown[]): boolean =>
    Reflect.apply(write, output, [isActive ? change(chunk) : chunk, ...rest])
  output.write = wrapper
  return () => {
    isActive = false
    // If other code has wrapped `write` since, that wrapper must stay in place.
    if (output.write === wrapper) output.write = write
  }
}

/**
 * Strips colour from what `print` writes. The hosts use colour where the tree does not: Vitest in CI and in a pipe, and
 * Jest under `NO_COLOR`.
 */
export function withoutColour(outputs: readonly Output[], print: () => void): void {
  const strip = (chunk: string | Uint8Array): string | Uint8Array =>
    typeof chunk === 'string' ? chunk.replace(COLOUR_CODE, '') : chunk
  const restorers = outputs.map((output) => intercept(output, strip))
  try {
    print()
  } finally {
    for (const restore of restorers.toReversed()) restore()
  }
}
