import type { Collector } from '@aftertaste/runtime/collect/recorder'
import type { CircusBlock, CircusEvent, CircusHook, CircusState } from './circus.ts'

export function collectorFor(
  { runtimeGlobals }: CircusEvent & { name: 'setup' },
  state: CircusState,
): Collector<unknown, CircusHook[]> {
  return {
    describe: (mode) => (mode ? runtimeGlobals.describe[mode] : runtimeGlobals.describe),
    it: (mode) => (mode ? runtimeGlobals.test[mode] : runtimeGlobals.test),
    parentOf: (group) => (group as CircusBlock).parent,
    current: () => ({ parent: state.currentDescribeBlock, size: state.currentDescribeBlock.children.length }),
    openBlock() {
      const { hooks } = state.currentDescribeBlock
      const before = hooks.length
      return () => (hooks.length > before ? hooks.splice(before) : undefined)
    },
  }
}
