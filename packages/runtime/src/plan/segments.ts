import { isBareBlock, type Member, type Scope, type Test } from '@aftertaste/core/model'

/** Tests that run one after another under the same child of a scope. */
export interface Segment {
  readonly child: Member
  readonly tests: Test[]
}

/**
 * Splits `tests`, which are inside `scope` and in running order, wherever the next test is under another child of
 * `scope`. A child that has several segments interleaves with another child. A block without hooks does not count as a
 * child: its own children do.
 */
export function segmentsOf(scope: Scope, tests: readonly Test[]): Segment[] {
  const segments: Segment[] = []
  for (const test of tests) {
    const child = childAround(test, scope)
    const last = segments.at(-1)
    if (last?.child === child) last.tests.push(test)
    else segments.push({ child, tests: [test] })
  }
  return segments
}

function childAround(test: Test, scope: Scope): Member {
  let child: Member = test
  for (let at: Scope | undefined = test.parent; at && at !== scope; at = at.parent) {
    if (!isBareBlock(at)) child = at
  }
  return child
}
