import { shuffled } from '@aftertaste/runtime/shuffle'
import type { Shape, Survey } from '@aftertaste/runtime/survey'
import { type Block, type Entry, fullNameOf, type Hook, isOnce, type State } from './circus.ts'

export type FileSurvey = Survey<Block, Entry, Hook[]>

export function shapeFor(state: State): Shape<Block, Entry, Hook[]> {
  const isSkipped = (test: Entry): boolean =>
    test.mode === 'skip' || test.mode === 'todo' || test.parent.mode === 'skip'
  return {
    isGroup: (task) => task.type === 'describeBlock',
    name: (task) => task.name,
    children: (block) => block.children,
    runOrder: ({ children }) => withConcurrentTogether(state.randomize ? shuffled(children, state.seed) : children),
    key: (block) => block,
    hasHooks: (block) => block.hooks.some(isOnce),
    retryOf: (block) => state.describeRetryOptions?.get(block)?.numRetries,
    blockHasHooks: (hooks) => hooks.some(isOnce),
    isSkipped,
    isChosen: (test) => !isSkipped(test) && !(state.hasFocusedTests && !test.mode) && isNamed(test, state),
  }
}

/** Whether `-t` keeps the test. */
export function isNamed(test: Entry, { testNamePattern }: State): boolean {
  return !testNamePattern || testNamePattern.test(fullNameOf(test))
}

export function isConcurrent(task: Block | Entry): boolean {
  return task.type === 'test' && task.concurrent
}

/** Jest runs all the concurrent tests of a block together, where the first one stands. */
function withConcurrentTogether(children: readonly (Block | Entry)[]): readonly (Block | Entry)[] {
  const first = children.findIndex(isConcurrent)
  if (first < 0) return children
  const rest = children.slice(first)
  return [...children.slice(0, first), ...rest.filter(isConcurrent), ...rest.filter((task) => !isConcurrent(task))]
}
