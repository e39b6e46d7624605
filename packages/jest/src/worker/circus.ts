// The parts of jest-circus's state that the adapter reads and changes. Its events are public; the rest is private.

export interface CircusHook {
  readonly type: 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach'
  fn: (...args: never[]) => unknown
}

export interface CircusBlock {
  readonly type: 'describeBlock'
  readonly name: string
  mode: 'skip' | 'only' | 'todo' | undefined
  parent: CircusBlock | undefined
  children: (CircusBlock | CircusTest)[]
  hooks: CircusHook[]
}

export interface CircusTest {
  readonly type: 'test'
  readonly name: string
  readonly parent: CircusBlock
  concurrent: boolean
  fn: (...args: unknown[]) => unknown
  mode: 'skip' | 'only' | 'todo' | undefined
  errors: unknown[]
  /** Its stack is the test's place, in reports and for a timeout. */
  readonly asyncError: Error
  timeout: number | undefined
  startedAt: number | null
}

export interface CircusState {
  readonly rootDescribeBlock: CircusBlock
  readonly currentDescribeBlock: CircusBlock
  readonly unhandledErrors: unknown[]
  readonly describeRetryOptions?: WeakMap<CircusBlock, { numRetries: number }>
  readonly randomize?: boolean
  readonly seed: number
  readonly testTimeout: number
  hasFocusedTests: boolean
  testNamePattern: RegExp | null | undefined
  maxConcurrency: number
}

export interface Expect {
  getState(): { snapshotState: { markSnapshotsAsCheckedForTest(name: string): void; getUncheckedKeys(): string[] } }
  setState(state: { currentConcurrentTestName(): string | undefined }): void
}

/** `describe` or `test`, with its modifiers. */
export type Declare = ((...args: unknown[]) => unknown) & { [modifier: string]: Declare | undefined }

export interface Globals {
  readonly describe: Declare
  readonly test: Declare
  readonly expect: Expect
}

export type CircusEvent =
  | { name: 'setup'; runtimeGlobals: Globals }
  | { name: 'run_start' | 'run_finish' }
  | { name: 'run_describe_start' | 'run_describe_finish' | 'describe_retry'; describeBlock: CircusBlock }
  | { name: 'test_start' | 'test_skip' | 'test_todo' | 'test_done'; test: CircusTest }
  | { name: 'hook_start'; hook: CircusHook }
  | { name: 'hook_failure'; hook: CircusHook; describeBlock?: CircusBlock; error: unknown }

export interface Environment {
  readonly global: Record<symbol, unknown>
  handleTestEvent?: (event: CircusEvent, state: CircusState) => unknown
}

export const RETRY_TIMES: symbol = Symbol.for('RETRY_TIMES')
export const RETRY_IMMEDIATELY: symbol = Symbol.for('RETRY_IMMEDIATELY')

export function isOnce({ type }: CircusHook): boolean {
  return type === 'beforeAll' || type === 'afterAll'
}

/** The name that `-t` and snapshots know a test by. */
export function fullNameOf(test: CircusTest): string {
  const names = [test.name]
  for (let block = test.parent; block.parent; block = block.parent) names.unshift(block.name)
  return names.join(' ')
}

/**
 * A describe block that exists only to group what Jest runs. A test's name, `beforeEach` and `afterEach` still come
 * from its real parent. The block is skipped if `parent` is, which the project's environment may decide as late as the
 * block's start.
 */
export function syntheticBlock(parent: CircusBlock, children: readonly (CircusBlock | CircusTest)[]): CircusBlock {
  const block = { type: 'describeBlock', name: parent.name, parent, hooks: [], tests: [] }
  const get = (): CircusBlock['mode'] => (parent.mode === 'skip' ? 'skip' : undefined)
  return fixChildren(
    Object.defineProperty(block, 'mode', { enumerable: true, get }) as unknown as CircusBlock,
    () => children,
  )
}

/** Pins the order of a block's children against `--randomize`, which shuffles them in place and assigns them back. */
export function fixChildren(block: CircusBlock, children: () => readonly (CircusBlock | CircusTest)[]): CircusBlock {
  return Object.defineProperty(block, 'children', { configurable: true, get: () => [...children()], set: () => {} })
}

export function restoreChildren(block: CircusBlock, children: (CircusBlock | CircusTest)[]): void {
  Object.defineProperty(block, 'children', { configurable: true, enumerable: true, writable: true, value: children })
}
