import type { Describe } from '@aftertaste/runtime/bridge'
import type { Collector } from '@aftertaste/runtime/recorder'
import { describe, type RunnerTestFile, type RunnerTestSuite } from 'vitest'
import { currentCollector, detachedSuite, type Hook, type HookName, hooksOf } from './private-api.ts'

export interface BlockHooks {
  /** Those that run for each test. They join the hooks of the group around the block. */
  readonly each: [name: HookName, hook: Hook][]
  /** Holds those that run once, and stands in for the block while the file runs. */
  holder?: RunnerTestSuite
}

export function collectorFor(file: RunnerTestFile): Collector<unknown, BlockHooks> {
  return {
    describe: (mode) => (mode ? describe[mode] : describe) as unknown as Describe,
    current() {
      const { suite, tasks } = currentCollector()
      return { parent: suite ?? file, size: tasks.length }
    },
    divertHooks() {
      const collector = currentCollector()
      const { on } = collector
      let taken: BlockHooks | undefined
      collector.on = (name, ...hooks) => {
        taken ??= { each: [] }
        if (name.endsWith('Each')) for (const hook of hooks) taken.each.push([name, hook])
        else {
          taken.holder ??= detachedSuite()
          hooksOf(taken.holder)[name].push(...hooks)
        }
      }
      return () => {
        collector.on = on
        return taken
      }
    },
  }
}
