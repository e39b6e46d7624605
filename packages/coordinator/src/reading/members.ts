import { call } from './calls.ts'
import { type At, where } from './env.ts'
import { builtinMember, declarersIn, globalCell, isGlobalObject, noteChange } from './globals.ts'
import { modify } from './modifiers.ts'
import { release } from './unfollowed.ts'
import { builtin, type Cell, is, isExact, isOpaque, isReference, type Thing, type Value } from './values.ts'

const INDEX = /^(?:0|[1-9]\d{0,8})$/

/** `undefined` if it is not known. */
export function keyOf(value: Value): string | undefined {
  return isExact(value) ? String(value) : undefined
}

export function getMember(at: At, target: Value, key: string | undefined): Value {
  const { reading } = at.env
  const { heap } = reading
  if (!isReference(target)) {
    if (typeof target !== 'string' || !isExact(target) || key === undefined) return heap.unknown()
    return key === 'length' ? target.length : INDEX.test(key) ? target[Number(key)] : heap.unknown()
  }
  if (target.kind === 'foreign') return target
  if (target.kind === 'unknown') return target.promised ? heap.unknown([target]) : target
  if (key === undefined) return heap.unknown([target, ...(target.kind === 'builtin' ? declarersIn(target) : [])])
  if (target.kind === 'builtin') return builtinMember(reading, target, key)
  if (target.kind === 'native' && target.members) return getMember(at, target.members, key)
  if (target.kind === 'declarer') return modify(at, target, key)
  if (target.kind !== 'thing' || target.loose) return heap.unknown([target])

  const { items, code, collection } = target
  if (items && key === (collection ? 'size' : 'length')) return items.length
  if (items && !collection && INDEX.test(key)) return items[Number(key)]
  const { cell, others } = lookUp(target, key)
  if (cell) return cell.getter ? call(at, cell.getter, { known: [] }, target) : cell.link ? cell.link() : cell.value
  if (others.length > 0) return others.map((other) => getMember(at, other, key)).reduce((a, b) => heap.join(a, b))
  if (code && key === 'name') return code.node.id?.name ?? heap.unknown()
  if (code && key === 'prototype') return prototypeOf(at, target)
  if (items && key in Array.prototype) return builtin(`Array.prototype.${key}`)
  return key in (code ? Function : Object).prototype ? heap.unknown([target]) : undefined
}

/** The property, or else the values inherited from whose properties are not known. */
export function lookUp(thing: Thing, key: string): { cell?: Cell; others: Value[] } {
  const others: Value[] = []
  const chain = new Set<Value>([thing])
  for (const link of chain) {
    if (!is(link, 'thing') || link.loose) {
      others.push(link)
      continue
    }
    const cell = link.props.get(key)
    if (cell) return { cell, others }
    for (const inherited of link.inherits) chain.add(inherited)
  }
  return { others }
}

function prototypeOf({ env }: At, owner: Thing): Thing {
  const prototype = { ...env.reading.heap.object([['constructor', owner]]), born: owner.born }
  owner.props.set('prototype', { value: prototype, born: owner.born })
  return prototype
}

export function setMember(at: At, target: Value, key: string | undefined, value: Value): void {
  noteChange(at, target, key)
  storeMember(at, target, key, value)
}

export function storeMember(at: At, target: Value, key: string | undefined, value: Value): void {
  const { reading } = at.env
  const { heap, flow, outline } = reading
  if (is(target, 'builtin') && isGlobalObject(target) && key !== undefined) {
    heap.assign(globalCell(reading, key), value)
  } else if (is(target, 'unknown')) {
    const holder = key === undefined ? heap.bag([value]) : heap.object([[key, value]])
    for (const thing of heap.reach([target])) {
      const isNamed = thing.kind === 'thing' && key !== undefined && !thing.items
      if (isNamed) addProperty(at, thing, key, value, false)
      else if (thing.kind === 'thing') heap.loosen(thing, [value])
      else if (thing.kind === 'unknown' && isReference(value)) heap.absorb(thing, [holder])
    }
  } else if (is(target, 'thing')) {
    const { items } = target
    const setter = key !== undefined && lookUp(target, key).cell?.setter
    const isCertain = flow.isCertainFor(target.born)
    if (setter) call(at, setter, { known: [value] }, target)
    else if (key === undefined || key === '__proto__' || target.loose) heap.loosen(target, [value])
    else if (!items || (key !== 'length' && !INDEX.test(key))) addProperty(at, target, key, value, isCertain)
    else if (isCertain && Number(key) <= items.length) items[Number(key)] = value
    else heap.loosen(target, [value])
  } else if (isReference(target) && isReference(value) && !isOpaque(value)) {
    const { declares, ties } = release(at, [value])
    if (declares) outline.openAnywhere(`stores a test function where it cannot be followed ${where(at)}`, ties)
  }
}

function addProperty(at: At, thing: Thing, key: string, value: Value, isCertain: boolean): void {
  const { heap, flow } = at.env.reading
  let cell = thing.props.get(key)
  if (!cell) {
    cell = { value: isCertain ? undefined : lookUp(thing, key).cell?.value, born: thing.born }
    thing.props.set(key, cell)
    if (!isCertain) {
      thing.vague = true
      flow.widened(thing.born)
    }
  }
  if (isCertain) heap.assign(cell, value)
  else heap.mayAssign(cell, value)
}

/** What `Object.keys` gives, if that is known. */
export function keysOf(value: Value): string[] | undefined {
  if (!isReference(value)) return typeof value === 'string' ? undefined : []
  if (value.kind !== 'thing' || value.loose || value.vague || value.code || value.collection) return undefined
  // An object puts the keys that are indices first, in order.
  return Object.keys(Object.fromEntries([...(value.items?.entries() ?? []), ...value.props]))
}

/** Copies as a spread does. */
export function copyMembers(at: At, target: Value, source: Value, except: readonly string[] = []): void {
  const keys = keysOf(source)
  at.env.reading.flow.spend(keys?.length)
  if (!keys) setMember(at, target, undefined, getMember(at, source, undefined))
  for (const key of keys ?? []) if (!except.includes(key)) setMember(at, target, key, getMember(at, source, key))
}
