const FOREIGN = /[\\/]node_modules[\\/]|\bnode:|\(<anonymous>\)/

/** Frames in the host, in Node or in our own bundles say nothing about the user's mistake. */
export function withUserFrames(error: string): string {
  return error.replace(/\r?\n\s+at .*/g, (frame) =>
    FOREIGN.test(frame) || frame.includes(import.meta.dirname) ? '' : frame,
  )
}
