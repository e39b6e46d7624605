import type { Node } from 'oxc-parser'
import { type LexicalScope, meaningOf } from './meanings.ts'
import { callOf, keyOf, unwrap } from './syntax.ts'

const RUNS_A_MODULE = /^(?:(?:require|import)(?:Actual|Mock)|(?:create|gen)MockFromModule)$/

/** Whether the callee belongs to a chain that declares no test, such as `vi.spyOn(…).mockReturnValue(…)`. */
export function isHarmless(callee: Node, scope: LexicalScope): boolean {
  if (meaningOf(callee, scope)?.kind === 'harmless') return true
  if (callee.type !== 'MemberExpression' || RUNS_A_MODULE.test(keyOf(callee) ?? '')) return false
  const object = unwrap(callee.object)
  return isHarmless(callOf(object)?.callee ?? object, scope)
}

/**
 * Whether the callee calls its first argument straight away. For a loop such as `forEach`, the result is the array that
 * it loops over, in place of `true`.
 */
export function callsBackAtOnce(callee: Node, scope: LexicalScope): Node | boolean {
  if (callee.type !== 'MemberExpression') return false
  const { kind } = meaningOf(callee.object, scope) ?? {}
  const method = keyOf(callee) ?? ''
  if (kind === 'array') return /^(?:forEach|map|flatMap)$/.test(method) && callee.object
  return kind === 'harmless' && /^(?:isolateModules(?:Async)?|hoisted)$/.test(method)
}
