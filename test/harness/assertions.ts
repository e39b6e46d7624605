import { expect } from 'vitest'
import type { Outcome } from './result.ts'

/** A host may leave out a file in which nothing is selected, so skipped tests are not always reported. */
export function withoutSkipped(outcomes: Record<string, Outcome>): Record<string, Outcome> {
  return Object.fromEntries(Object.entries(outcomes).filter(([, outcome]) => outcome !== 'skipped'))
}

/** Each of `events` is in the trace exactly once, in this order. Other events may come between them. */
export function expectInOrder(trace: string[], events: string[]): void {
  expect(trace.filter((event) => events.includes(event))).toEqual(events)
}

/** No stack frame, as either host prints one, points into aftertaste, the host or Node. */
export function expectNoInternalStack(output: string): void {
  const frames = output.split('\n').filter((line) => /^\s*(at|❯) .*(node_modules|node:).*:\d+/.test(line))
  expect(frames).toEqual([])
}
