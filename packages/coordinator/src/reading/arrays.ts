import { call } from './calls.ts'
import { type At, where } from './env.ts'
import { fromTruth, isSame } from './operators.ts'
import { repeat } from './repeat.ts'
import {
  type Arguments,
  concatenate,
  is,
  isOpaque,
  isReference,
  itemsOf,
  type Thing,
  textOf,
  truthOf,
  type Value,
} from './values.ts'

/** The result of a method of an array, or `undefined` if it has to be treated as one of an unknown value. */
export function callArrayMethod(at: At, array: Thing, key: string, args: Arguments): { value: Value } | undefined {
  const { heap, flow } = at.env.reading
  const items = itemsOf(array)
  if (!items || args.rest) return undefined
  const [first, second] = args.known
  const list = (values: Value[] | undefined): { value: Value } | undefined => values && { value: heap.array(values) }
  switch (key) {
    case 'forEach':
    case 'map':
    case 'flatMap':
    case 'filter':
      return { value: visit(at, array, key, first, second) }
    case 'find':
    case 'some':
    case 'every':
      return search(at, array, key, first, second)
    case 'push':
      return flow.isCertainFor(array.born) && args.known.length < 10_000
        ? { value: items.push(...args.known) }
        : undefined
    case 'concat':
      return list(flatten([array, ...args.known]))
    case 'flat':
      return first === undefined ? list(flatten(items)) : undefined
    case 'slice':
      return args.known.some((bound) => typeof bound !== 'number')
        ? undefined
        : list(items.slice(first as number | undefined, second as number | undefined))
    case 'at':
      return typeof first === 'number' ? { value: items.at(first) } : undefined
    case 'entries':
      return list(items.map((item, index) => heap.array([index, item])))
    case 'keys':
      return list([...items.keys()])
    case 'join': {
      flow.spend(items.length)
      const separator = first === undefined ? ',' : textOf(first)
      return { value: concatenate(items.flatMap((item, index) => [index > 0 ? separator : '', textOf(item ?? '')])) }
    }
    case 'includes': {
      flow.spend(items.length)
      const found = items.map((item) => isSame(item, first))
      const truth = found.includes('yes') ? 'yes' : found.includes('maybe') ? 'maybe' : 'no'
      return second === undefined && !Number.isNaN(first) ? { value: fromTruth(heap, truth) } : undefined
    }
    default:
      return undefined
  }
}

function visit(at: At, array: Thing, key: string, callback: Value, self: Value): Value {
  const { heap } = at.env.reading
  const seen: Value[] = []
  const results: Value[] = []
  const count = array.items?.length ?? 0
  for (let index = 0; index < count; index++) {
    const items = itemsOf(array)
    if (!items) {
      const pool = heap.unknown([array, ...results])
      repeat(at, `is declared for each item of a list that is not known ${where(at)}`, () =>
        heap.absorb(pool, [call(at, callback, { known: [], rest: pool }, self)]),
      )
      return pool
    }
    seen.push(items[index])
    results.push(call(at, callback, { known: [items[index], index, array] }, self))
  }
  if (key === 'forEach') return undefined
  if (key === 'map') return heap.array(results)
  const truths = results.map(truthOf)
  const kept = truths.includes('maybe') ? undefined : seen.filter((_, index) => truths[index] === 'yes')
  const values = key === 'filter' ? kept : flatten(results)
  return values ? heap.array(values) : heap.bag(key === 'filter' ? seen : results, 'array')
}

/** It stops at the first item that decides, so it is followed only while each answer is known. */
function search(at: At, array: Thing, key: string, callback: Value, self: Value): { value: Value } | undefined {
  for (const [index, item] of [...(array.items ?? [])].entries()) {
    const truth = truthOf(call(at, callback, { known: [item, index, array] }, self))
    if (truth === 'maybe' || array.loose) return undefined
    if ((truth === 'yes') !== (key === 'every')) return { value: key === 'find' ? item : key === 'some' }
  }
  return { value: key === 'find' ? undefined : key === 'every' }
}

function flatten(values: readonly Value[]): Value[] | undefined {
  const isUnsure = (value: Value): boolean => isOpaque(value) || (is(value, 'thing') && isReference(value.loose))
  return values.some(isUnsure) ? undefined : values.flatMap((value) => itemsOf(value) ?? [value])
}
