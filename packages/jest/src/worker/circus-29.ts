import { AsyncLocalStorage } from 'node:async_hooks'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { AftertasteError } from '@aftertaste/core/errors'
import { JEST } from '../versions.ts'
import { type Block, type Entry, type Event, type Expect, fullNameOf, type State, syntheticBlock } from './circus.ts'

export interface Runtime {
  requireInternalModule<Module>(path: string): Module
}

/** Loads a module of jest-circus as the test file's own copy, by its name in the build folder. */
export type LoadCircus = <Module>(name: string) => Module

export function circusLoader(runtime: Runtime, testRunner: string): LoadCircus {
  return (name) => {
    const folder = dirname(createRequire(testRunner).resolve('jest-circus/package.json'))
    return runtime.requireInternalModule(join(folder, 'build', name))
  }
}

/** Jest 29 takes the hinted snapshots of a skipped test for obsolete, and `-u` would delete them. */
export function keepHintedSnapshots(expect: Expect): void {
  const { snapshotState } = expect.getState()
  const mark = snapshotState.markSnapshotsAsCheckedForTest.bind(snapshotState)
  snapshotState.markSnapshotsAsCheckedForTest = (name) => {
    mark(name)
    for (const key of snapshotState.getUncheckedKeys()) if (key.startsWith(`${name}: `)) mark(key.replace(/ \d+$/, ''))
  }
}

/**
 * Jest 29 calls every concurrent test of a file at the start, with no event before it, so none could be made to wait.
 * It passes over those in a block marked as skipped. Each of these gets a lane: a call of Jest's own loop for that test
 * alone, which gives it the same events, timeout and retries as in Jest 30.
 */
export class Lanes {
  private readonly state: State
  private readonly loop: () => Promise<unknown>
  private readonly names = new AsyncLocalStorage<string>()
  /** The blocks of the lanes, each with what its end means. */
  private readonly blocks = new Map<Block, (() => void) | undefined>()

  /** Throws if Jest's loop is out of reach. */
  constructor(state: State, expect: Expect, load: LoadCircus) {
    this.state = state
    this.loop = loopOf(state, load)
    expect.setState({ currentConcurrentTestName: () => this.names.getStore() })
  }

  /** Whether the event is only about a lane itself. */
  owns(event: Event): boolean {
    return event.name === 'run_start' || ('describeBlock' in event && this.blocks.has(event.describeBlock as Block))
  }

  /** A lane is left waiting at its end, where it would go on to finish the whole file. */
  handle(event: Event): Promise<void> | undefined {
    const end = event.name === 'run_describe_finish' && this.blocks.get(event.describeBlock)
    return end ? new Promise(() => end()) : undefined
  }

  async run(entries: readonly Entry[]): Promise<void> {
    await Promise.all(entries.map((entry) => this.open(entry)))
  }

  private open(entry: Entry): Promise<void> {
    return new Promise((resolve, reject) => {
      const inner = syntheticBlock(entry.parent, [entry])
      const root = Object.assign(syntheticBlock(entry.parent, [inner]), { mode: 'skip' })
      this.blocks.set(root, undefined).set(inner, resolve)
      const { rootDescribeBlock } = this.state
      // The loop reads its root before it first waits.
      Object.assign(this.state, { rootDescribeBlock: root })
      this.names.run(fullNameOf(entry), this.loop).catch(reject)
      Object.assign(this.state, { rootDescribeBlock })
    })
  }
}

function loopOf(state: State, load: LoadCircus): () => Promise<unknown> {
  try {
    const isSameCopy = load<{ getState(): State }>('state.js').getState() === state
    if (isSameCopy) return load<{ default(): Promise<unknown> }>('run.js').default
  } catch {
    // The refusal is the same whatever went wrong.
  }
  throw new AftertasteError(
    "aftertaste cannot order concurrent tests, as it cannot find the testRunner's jest-circus. " +
      `Remove testRunner from the config. ${JEST.sentence}`,
  )
}
