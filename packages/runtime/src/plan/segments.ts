import { type Member, type Scope, scopesAround, type Test } from '@aftertaste/core/model'

/** Tests that run one after another under the same child of a scope. */
export interface Segment {
  readonly child: Member
  readonly tests: Test[]
}

/**
 * Cuts `tests`, which are inside `scope` and in running order, wherever they pass to another child. A child with
 * several stretches interleaves with another. Blocks without hooks need no place of their own, and are seen through.
 */
export function segmentsOf(scope: Scope, tests: readonly Test[]): Segment[] {
  const segments: Segment[] = []
  for (const test of tests) {
    const around = scopesAround(test)
    const child = around.slice(0, around.indexOf(scope)).findLast(isSolid) ?? test
    const last = segments.at(-1)
    if (last?.child === child) last.tests.push(test)
    else segments.push({ child, tests: [test] })
  }
  return segments
}

function isSolid({ node }: Scope): boolean {
  return node.kind !== 'block' || node.hooks === true
}
