import type { Collector } from '@aftertaste/runtime/recorder'
import type { Event, Hook, State } from './circus.ts'

export function collectorFor({ runtimeGlobals }: Event & { name: 'setup' }, state: State): Collector<unknown, Hook[]> {
  const { describe } = runtimeGlobals
  return {
    describe: (mode) => (mode ? describe[mode] : describe),
    current: () => ({ parent: state.currentDescribeBlock, size: state.currentDescribeBlock.children.length }),
    divertHooks() {
      const { hooks } = state.currentDescribeBlock
      const before = hooks.length
      return () => (hooks.length > before ? hooks.splice(before) : undefined)
    },
  }
}
