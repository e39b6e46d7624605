/** The bundles of the public functions, as installed or as Vite prepares them for a browser, and Jest's adapter. */
const OWN_FRAME =
  /\n[^\n]*\bat [^\n]*(?:aftertaste[\\/]dist[\\/]index\.c?js|deps\/aftertaste\.js|jest-test-runner\.cjs)[^\n]*/g

/** The hosts hide their own frames from a failure's stack, and show the code at the first frame that is left. */
export function withoutOwnFrames(stack: string): string {
  return stack.replace(OWN_FRAME, '')
}
