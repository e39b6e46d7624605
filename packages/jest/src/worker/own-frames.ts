import type { JestFileResult } from '../host-types.ts'

const OWN_FRAME = /\n[^\n]*\bat [^\n]*jest-test-runner\.cjs[^\n]*/g

/** Jest hides its own frames from a failure's stack, and ours are of no more use to the reader. */
export function dropOwnFrames(result: JestFileResult): void {
  if (!result.failureMessage) return
  const drop = (text: string): string => text.replace(OWN_FRAME, '')
  result.failureMessage = drop(result.failureMessage)
  for (const test of result.testResults) test.failureMessages = test.failureMessages.map(drop)
}
