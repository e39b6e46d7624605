import { spreadOf } from './bindings.ts'
import { call } from './calls.ts'
import type { At } from './env.ts'
import { fromTruth, isSame } from './operators.ts'
import { type Arguments, builtin, itemsOf, type Thing, type Value } from './values.ts'

/** A `Set` holds its values as `items`, and a `Map` its pairs, which is what iterating over each gives. */
export function newCollection(at: At, kind: 'Map' | 'Set', initial: Value): Thing {
  const { heap } = at.env.reading
  const made: Thing = { ...heap.array([]), collection: kind, inherits: [builtin(`${kind}.prototype`)] }
  const { known, rest } = initial === undefined || initial === null ? { known: [] } : spreadOf(at.env, initial)
  const isKnown = known.every((item) =>
    callCollectionMethod(
      at,
      made,
      kind === 'Set' ? 'add' : 'set',
      kind === 'Set' ? { known: [item] } : spreadOf(at.env, item),
    ),
  )
  if (rest || !isKnown) heap.loosen(made, [initial])
  return made
}

/** The result of a method, or `undefined` if it has to be treated as one of an unknown value. */
export function callCollectionMethod(at: At, self: Thing, key: string, args: Arguments): { value: Value } | undefined {
  const { heap, flow } = at.env.reading
  const { items } = self
  if (!items || self.loose || args.rest) return undefined
  flow.spend(items.length)
  const isMap = self.collection === 'Map'
  const pairs = items.map((item) => (isMap ? itemsOf(item) : [item, item]))
  if (!pairs.every((pair) => pair !== undefined)) return undefined
  const [first, second] = args.known
  const matches = pairs.map(([stored]) => (Number.isNaN(first) ? 'maybe' : isSame(stored, first)))
  const index = matches.indexOf('yes')
  const isSure = index >= 0 || !matches.includes('maybe')
  switch (key) {
    case 'has':
      return { value: fromTruth(heap, isSure ? (index >= 0 ? 'yes' : 'no') : 'maybe') }
    case 'get':
      return isSure ? { value: pairs[index]?.[1] } : undefined
    case 'add':
    case 'set':
      if (!isSure || !flow.isCertainFor(self.born)) return undefined
      items[index < 0 ? items.length : index] = isMap ? heap.array([first, second]) : first
      return { value: self }
    case 'keys':
    case 'values':
      return { value: heap.array(pairs.map((pair) => pair[key === 'keys' ? 0 : 1])) }
    case 'entries':
      return { value: heap.array(pairs.map((pair) => heap.array([...pair]))) }
    case 'forEach': {
      for (const [stored, value] of pairs) call(at, first, { known: [value, stored, self] }, second)
      // The callback also meets whatever it has added.
      return self.loose || items.length > pairs.length ? undefined : { value: undefined }
    }
    default:
      return undefined
  }
}
