import { declarer, HOOK, HOSTS, OURS } from './declarations.ts'
import { type Env, findCell, type Reading } from './env.ts'
import { type Builtin, builtin, type Cell, foreign, type Value } from './values.ts'

const HOST_TOOLS = /^(?:expect|assert|expectTypeOf|assertType|chai|should|inject|onTestFailed|onTestFinished)$/
const BROWSER =
  /^(?:document|navigator|location|history|customElements|(?:local|session)Storage|(?:HTML|SVG)\w*Element|\w*Event|Element|Node|DOMParser|File|__dirname|__filename)$/
const CONSTANTS = new Map<string, Value>([
  ['undefined', undefined],
  ['NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
])

export function readVariable(env: Env, name: string): Value {
  const cell = findCell(env.scope, name)
  return cell ? (cell.link ? cell.link() : cell.value) : readGlobal(env.reading, name)
}

export function variableCell(env: Env, name: string): Cell {
  return findCell(env.scope, name) ?? globalCell(env.reading, name)
}

export function globalCell(reading: Reading, name: string): Cell {
  const cell = reading.globals.get(name) ?? { value: readGlobal(reading, name), born: 0 }
  reading.globals.set(name, cell)
  return cell
}

function readGlobal(reading: Reading, name: string): Value {
  const assigned = reading.globals.get(name)
  if (assigned) return assigned.value
  if (CONSTANTS.has(name)) return CONSTANTS.get(name)
  if (/^(?:globalThis|global|window|self)$/.test(name)) return builtin('globalThis')
  if (name === 'eval' || name === 'Function') return foreign('on code in a string')
  return hostExport(name) ?? (name in globalThis || BROWSER.test(name) ? builtin(name) : foreign('from a global'))
}

function hostExport(name: string): Value {
  if (name === 'vi' || name === 'vitest' || name === 'jest') return builtin('vi')
  return HOOK.test(name) ? builtin('hook') : HOST_TOOLS.test(name) ? builtin(name) : HOSTS.get(name)
}

/** The builtins from which a declaration can be read. */
export function declarersIn({ name }: Builtin): Value[] {
  return name === 'host' ? [...HOSTS.values()] : name === 'aftertaste' ? [...OURS.values()].map(declarer) : []
}

export function builtinMember(reading: Reading, { name }: Builtin, key: string): Value {
  if (name === 'globalThis') return readGlobal(reading, key)
  if (key === 'default' && /^(?:host|aftertaste|node:\w+)$/.test(name)) return builtin(name)
  if (name === 'host') return hostExport(key) ?? foreign('of the host')
  if (name === 'aftertaste') {
    const declaration = OURS.get(key)
    return declaration ? declarer(declaration) : foreign('of aftertaste', true)
  }
  if (name === 'import.meta' && key === 'vitest') return builtin('host')
  if (name === 'import.meta' && key === 'jest') return builtin('vi')
  if (name === 'import.meta' && key === 'glob') return foreign('to import unknown files')
  if (name === 'node:vm') return foreign('on code in a string')
  // A loop may go on reading properties for ever.
  return builtin(name.length > 100 ? name : `${name}.${key}`)
}
