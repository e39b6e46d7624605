import type { HostTree, TreeShape } from '@aftertaste/runtime/collect/host-tree'
import { shuffled } from '@aftertaste/runtime/collect/shuffle'
import { type CircusBlock, type CircusHook, type CircusState, type CircusTest, fullNameOf, isOnce } from './circus.ts'

export type JestTree = HostTree<CircusBlock, CircusTest, CircusHook[]>

export function shapeFor(state: CircusState): TreeShape<CircusBlock, CircusTest, CircusHook[]> {
  const isSkipped = (test: CircusTest): boolean =>
    test.mode === 'skip' || test.mode === 'todo' || test.parent.mode === 'skip'
  return {
    isGroup: (task) => task.type === 'describeBlock',
    name: (task) => task.name,
    children: (block) => block.children,
    runOrder: ({ children }) => withConcurrentTogether(state.randomize ? shuffled(children, state.seed) : children),
    hasHooks: (block) => block.hooks.some(isOnce),
    retryOf: (block) => state.describeRetryOptions?.get(block)?.numRetries,
    blockHasHooks: (hooks) => hooks.some(isOnce),
    isSkipped,
    isKeptByHost: (test) => !isSkipped(test) && !(state.hasFocusedTests && !test.mode) && isNamed(test, state),
  }
}

/** Whether `-t` keeps the test. */
export function isNamed(test: CircusTest, { testNamePattern }: CircusState): boolean {
  return !testNamePattern || testNamePattern.test(fullNameOf(test))
}

export function isConcurrent(task: CircusBlock | CircusTest): boolean {
  return task.type === 'test' && task.concurrent
}

/** Jest runs all the concurrent tests of a block together, where the first one stands. */
function withConcurrentTogether(
  children: readonly (CircusBlock | CircusTest)[],
): readonly (CircusBlock | CircusTest)[] {
  const first = children.findIndex(isConcurrent)
  if (first < 0) return children
  const rest = children.slice(first)
  return [...children.slice(0, first), ...rest.filter(isConcurrent), ...rest.filter((task) => !isConcurrent(task))]
}
