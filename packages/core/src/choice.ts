import type { Test } from './listing.ts'
import type { Pattern } from './pattern/index.ts'

/**
 * The tests that the patterns and the host's filters agree on. A skipped test counts if it matches, since the hosts do
 * not say what their filters make of one, and a pattern that finds it has found something.
 */
export function choose(tests: readonly Test[], byHost: ReadonlySet<Test>, patterns: readonly Pattern[]): Test[] {
  return tests.filter((test) => (byHost.has(test) || test.node.skip) && patterns.every((each) => each.matches(test)))
}
