import type { Collector } from '@aftertaste/runtime/collect/recorder'
import type { CircusBlock, CircusEvent, CircusHook, CircusState } from './circus.ts'
import { bindCall } from './declare.ts'

export function collectorFor(
  { runtimeGlobals }: CircusEvent & { name: 'setup' },
  state: CircusState,
): Collector<unknown, CircusHook[]> {
  return {
    bind: (call) => bindCall(runtimeGlobals, call),
    place(from, callee) {
      for (const child of state.currentDescribeBlock.children.slice(from)) {
        if (child.type === 'test') Error.captureStackTrace(child.asyncError, callee)
      }
    },
    parentOf: (group) => (group as CircusBlock).parent,
    current: () => ({ parent: state.currentDescribeBlock, size: state.currentDescribeBlock.children.length }),
    openBlock() {
      const { hooks } = state.currentDescribeBlock
      const before = hooks.length
      return () => (hooks.length > before ? hooks.splice(before) : undefined)
    },
  }
}
