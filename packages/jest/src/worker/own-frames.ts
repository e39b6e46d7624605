import { withoutOwnFrames } from '@aftertaste/runtime/collect/own-frames'
import type { JestFileResult } from '../host-types.ts'

export function dropOwnFrames(result: JestFileResult): void {
  if (!result.failureMessage) return
  result.failureMessage = withoutOwnFrames(result.failureMessage)
  for (const test of result.testResults) test.failureMessages = test.failureMessages.map(withoutOwnFrames)
}
