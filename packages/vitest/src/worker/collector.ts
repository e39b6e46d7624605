import { hasSetUp } from '@aftertaste/runtime/collect/bridge'
import type { Collector } from '@aftertaste/runtime/collect/recorder'
import type { RunnerTestFile, RunnerTestSuite, TestRunner } from 'vitest'
import { bindCall, extendTest, locateSteps } from './declare.ts'
import {
  currentCollector,
  detachedSuite,
  type Hook,
  type HookName,
  hooksOf,
  type SuiteCollector,
} from './private-api.ts'
import { confineOverrides } from './private-fixtures.ts'

export interface BlockHooks {
  /** The hooks that run for each test. They are added to the hooks of the group around the block. */
  readonly each: [name: HookName, hook: Hook][]
  /** A suite that holds the hooks that run once, and stands in for the block while the file runs. */
  holder?: RunnerTestSuite
}

export function collectorFor(file: RunnerTestFile, { config }: TestRunner): Collector<unknown, BlockHooks> {
  return {
    bind: bindCall,
    extend: extendTest,
    place: config.includeTaskLocation ? (from, callee) => locateSteps(file, from, callee) : undefined,
    // Vitest saves a file's snapshots and tears its fixtures down as the file ends, so it cannot run the file twice.
    fileBlock: () => ({ each: [], holder: detachedSuite() }),
    deferredGroups(from) {
      const { tasks } = currentCollector()
      const groups: unknown[] = []
      for (let at = from; at < tasks.length; at++) if (tasks[at]?.type === 'collector') groups.push(tasks[at]?.suite)
      return groups
    },
    parentOf: (group) => (group === file ? undefined : ((group as RunnerTestSuite).suite ?? file)),
    current() {
      const { suite, tasks } = currentCollector()
      return { parent: suite ?? file, size: tasks.length }
    },
    openBlock(declaration) {
      const collector = currentCollector()
      const { on } = collector
      const endOverrides = confineOverrides(collector, collector.suite ?? file)
      const timeout = declaration.extras?.options?.get('timeout')
      const endTimeout = timeout === undefined ? undefined : lendTimeout(collector, Number(timeout))
      let taken: BlockHooks | undefined = hasSetUp(declaration) ? { each: [], holder: detachedSuite() } : undefined
      collector.on = (name, ...hooks) => {
        taken ??= { each: [] }
        if (name.endsWith('Each')) for (const hook of hooks) taken.each.push([name, hook])
        else {
          taken.holder ??= detachedSuite()
          hooksOf(taken.holder)[name].push(...hooks)
        }
      }
      return () => {
        endOverrides()
        collector.on = on
        endTimeout?.()
        return taken
      }
    },
  }
}

/** Gives `timeout` to what is declared in the collector, until the returned function is called. */
function lendTimeout({ options }: SuiteCollector, timeout: number): () => void {
  const inherited = { ...options }
  options.timeout = timeout
  return () => {
    delete options.timeout
    Object.assign(options, inherited)
  }
}
