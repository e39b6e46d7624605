import { declarer, HOOK, HOSTS, OURS } from './declarations.ts'
import { type At, type Env, findCell, type Reading, where } from './env.ts'
import { type Builtin, builtin, type Cell, foreign, is, type Value } from './values.ts'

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
  if (HOSTS.has(name)) reading.outline.replaces ??= `replaces ${name}()`
  const old = readGlobal(reading, name)
  // A global that the project's code assigns is taken to be its own, as in `globalThis.store ??= new Store()`.
  const cell =
    reading.globals.get(name) ?? (is(old, 'foreign') ? reading.heap.cell(undefined) : { value: old, born: 0 })
  reading.globals.set(name, cell)
  return cell
}

function readGlobal(reading: Reading, name: string): Value {
  const assigned = reading.globals.get(name)
  if (assigned) return assigned.value
  if (CONSTANTS.has(name)) return CONSTANTS.get(name)
  if (name === 'globalThis' || name === 'global') return builtin('globalThis')
  if (name === 'window' || name === 'self') return builtin('window')
  if (name === 'eval') return foreign('on code in a string')
  return hostExport(name) ?? (name in globalThis || BROWSER.test(name) ? builtin(name) : foreign('from a global'))
}

function hostExport(name: string): Value {
  if (name === 'vi' || name === 'vitest' || name === 'jest') return builtin('vi')
  return HOOK.test(name) ? builtin('hook') : HOST_TOOLS.test(name) ? builtin(name) : HOSTS.get(name)
}

export function isGlobalObject({ name }: Builtin): boolean {
  return name === 'globalThis' || name === 'window'
}

/** Notes a change to a property of `target` that may put something else in the place of a test function. */
export function noteChange(at: At, target: Value, key: string | undefined): void {
  const isHolder = is(target, 'builtin') && (isGlobalObject(target) || target.name === 'host')
  if (is(target, 'declarer') || (isHolder && (key === undefined || HOSTS.has(key)))) {
    at.env.reading.outline.replaces ??= `may replace a test function ${where(at)}`
  }
}

/** The declarations that can be read from a builtin. */
export function declarersIn({ name }: Builtin): Value[] {
  if (name === 'aftertaste') return [...OURS.values()].map(declarer)
  return name === 'host' || name === 'globalThis' ? [...HOSTS.values()] : []
}

export function builtinMember(reading: Reading, { name }: Builtin, key: string): Value {
  if (isGlobalObject(builtin(name))) return readGlobal(reading, key)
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
