import type { Collector } from '@aftertaste/runtime/recorder'
import type { Block, Event, Hook, State } from './circus.ts'

export function collectorFor({ runtimeGlobals }: Event & { name: 'setup' }, state: State): Collector<unknown, Hook[]> {
  return {
    describe: (mode) => (mode ? runtimeGlobals.describe[mode] : runtimeGlobals.describe),
    it: (mode) => (mode ? runtimeGlobals.test[mode] : runtimeGlobals.test),
    parentOf: (group) => (group as Block).parent,
    current: () => ({ parent: state.currentDescribeBlock, size: state.currentDescribeBlock.children.length }),
    openBlock() {
      const { hooks } = state.currentDescribeBlock
      const before = hooks.length
      return () => (hooks.length > before ? hooks.splice(before) : undefined)
    },
  }
}
