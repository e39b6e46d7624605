import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { JEST } from '../versions.ts'
import { type CircusBlock, type CircusEvent, type CircusState, type CircusTest, syntheticBlock } from './circus.ts'

export interface Runtime {
  requireInternalModule<Module>(path: string): Module
}

type RunCircus = (options: object) => Promise<unknown>

const CIRCUS_RUNNER = /^(.*[\\/]jest-circus)[\\/](?:build[\\/])?runner\.js$/

/** By the project's `testRunner`: whether its loop starts concurrent tests early. */
const probed = new Map<string, boolean>()

/** Calls the loop with which jest-circus runs a file's tree, on small trees of our own. */
export class CircusLoop {
  private readonly runtime: Runtime
  private readonly testRunner: string
  /** The blocks of our trees, each with the event, if any, at which its loop is abandoned. */
  private readonly blocks = new Map<CircusBlock, { last: CircusEvent['name']; resolve(): void } | undefined>()
  private loop: RunCircus | undefined

  constructor(runtime: Runtime, testRunner: string) {
    this.runtime = runtime
    this.testRunner = testRunner
  }

  /** Whether the event is only about a tree of ours. */
  owns(event: CircusEvent): boolean {
    if (this.blocks.size === 0) return false
    return (
      event.name === 'run_start' || ('describeBlock' in event && this.blocks.has(event.describeBlock as CircusBlock))
    )
  }

  handle(event: CircusEvent): unknown {
    const stop = 'describeBlock' in event ? this.blocks.get(event.describeBlock as CircusBlock) : undefined
    return stop?.last === event.name ? new Promise(() => stop.resolve()) : undefined
  }

  /**
   * Whether Jest starts every concurrent test of a file at once, as versions before 30.2 do, and not as it reaches
   * each. Such a Jest reads a nested test's `concurrent` before it enters the test's block, which this probes for.
   * Throws if the loop cannot be found.
   */
  async startsEarly(state: CircusState): Promise<boolean> {
    const known = probed.get(this.testRunner)
    if (known !== undefined) return known
    let isEarly = false
    const get = (): boolean => {
      isEarly = true
      return false
    }
    const test = Object.defineProperty({ type: 'test' }, 'concurrent', { get }) as CircusTest
    await this.run(state, syntheticBlock(state.rootDescribeBlock, [test]), 'run_describe_start')
    probed.set(this.testRunner, isEarly)
    return isEarly
  }

  /** Runs one test now, with the events, the timeout and the retries that any test gets. */
  runAlone(state: CircusState, circusTest: CircusTest): Promise<void> {
    return this.run(state, syntheticBlock(circusTest.parent, [circusTest]), 'run_describe_finish')
  }

  /**
   * Runs `block`, and leaves the loop hanging at its event `last`, since the loop would go on to finish the whole file.
   */
  private run(state: CircusState, block: CircusBlock, last: CircusEvent['name']): Promise<void> {
    return new Promise((resolve, reject) => {
      this.loop ??= this.find(state)
      const { rootDescribeBlock } = state
      const root = syntheticBlock(rootDescribeBlock, [block])
      this.blocks.set(root, undefined).set(block, { last, resolve })
      // The loop reads its root before it first waits.
      Object.assign(state, { rootDescribeBlock: root })
      this.loop({}).catch(reject)
      Object.assign(state, { rootDescribeBlock })
    })
  }

  private find(state: CircusState): RunCircus {
    const require = createRequire(this.testRunner)
    const loaded = Object.keys(require.cache).flatMap((path) => CIRCUS_RUNNER.exec(path)?.[1] ?? [])
    const resolved = attempt(() => dirname(require.resolve('jest-circus/package.json')))
    for (const folder of resolved ? [resolved, ...loaded] : loaded) {
      const load = <Module>(name: string): Module => this.runtime.requireInternalModule(join(folder, 'build', name))
      const loop =
        attempt(
          () =>
            load<{ runAndTransformResultsToJestFormat: RunCircus }>('jestAdapterInit.js')
              .runAndTransformResultsToJestFormat,
        ) ??
        attempt(() =>
          load<{ getState(): CircusState }>('state.js').getState() === state
            ? load<{ default: RunCircus }>('run.js').default
            : undefined,
        )
      if (loop) return loop
    }
    throw JEST.lacks(
      "concurrent tests are ordered through the loop of jest-circus, which the project's testRunner does not lead to",
    )
  }
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
