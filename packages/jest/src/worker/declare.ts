import type { NativeCall } from '@aftertaste/runtime/collect/bridge'
import type { Declare, Globals } from './circus.ts'

const MODES = ['only', 'skip', 'todo']
/** A group's `timeout` is applied with those of `withOptions`. Jest's tests are `sequential` as they are. */
const KEYS = {
  group: [...MODES, 'timeout', 'sequential'],
  test: [...MODES, 'timeout', 'sequential', 'concurrent', 'fails'],
}

export function bindCall(globals: Globals, { kind, name, body, options, table, lacks }: NativeCall): () => unknown {
  const unknown =
    table?.method === 'for' ? 'for' : Object.keys(options).find((key) => options[key] && !KEYS[kind].includes(key))
  if (unknown) throw lacks('Jest', unknown)
  const mode = MODES.find((each) => options[each])
  // Jest has neither a `describe.todo` nor a table of them. One that is only a name shows as a test.
  if (!table && (!body || (kind === 'test' && mode === 'todo')))
    return chain(globals.test, ['todo']).bind(undefined, name)
  const modifiers = [options.concurrent && 'concurrent', mode === 'todo' ? 'skip' : mode, options.fails && 'failing']
  const declare = chain(kind === 'group' ? globals.describe : globals.test, modifiers)
  const timeout = kind === 'test' ? [options.timeout] : []
  const target = table ? (chain(declare, ['each'])(...table.args) as Declare) : declare
  return target.bind(undefined, name, body ?? (() => {}), ...timeout)
}

function chain(start: Declare, modifiers: readonly unknown[]): Declare {
  return modifiers.reduce<Declare>(
    (declare, key) => (typeof key === 'string' ? (declare[key] as Declare) : declare),
    start,
  )
}
