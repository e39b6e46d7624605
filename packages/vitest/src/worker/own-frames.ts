import { withoutOwnFrames } from '@aftertaste/runtime/collect/own-frames'
import type { RunnerTaskResult } from 'vitest'
import type { Update } from './private-api.ts'

/** Vitest would show our frame as the place where a step timed out. */
export function dropOwnFrames({ packs }: Update): void {
  for (const [, result] of packs) {
    for (const error of (result as RunnerTaskResult | undefined)?.errors ?? []) {
      if (typeof error?.stack === 'string') error.stack = withoutOwnFrames(error.stack)
    }
  }
}
