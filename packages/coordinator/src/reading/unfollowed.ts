import { call } from './calls.ts'
import { type At, calleeOf, findCell, where } from './env.ts'
import { declarersIn, readVariable } from './globals.ts'
import { freeNamesOf } from './names.ts'
import { repeat } from './repeat.ts'
import {
  type Arguments,
  allOf,
  type Foreign,
  is,
  isReference,
  type Reference,
  type Unknown,
  type Value,
} from './values.ts'

/** What code that holds some values could do with them. */
interface Powers {
  /** It can call a test function. */
  readonly declares: boolean
  /** It can call code that is not read. */
  readonly leaves: boolean
  /** It can declare an `after`. */
  readonly ties: boolean
  /** Anything that it could return. */
  readonly result: Unknown
}

/** Hands `values` to code that is not followed: all that they reach, by variables too, may change from now on. */
export function release({ env }: At, values: readonly Value[]): Powers {
  const { heap } = env.reading
  const result = heap.unknown()
  const captured = (value: Reference): Value[] => {
    if (value.kind === 'builtin') return declarersIn(value)
    if (value.kind !== 'thing' || !value.code) return []
    const { node, env: home } = value.code
    for (const name of freeNamesOf(node).assigned) {
      const cell = findCell(home.scope, name)
      if (!cell) continue
      cell.volatile = true
      heap.mayAssign(cell, result)
    }
    return capturedBy(value)
  }
  const reached = [...heap.reach(values, captured)]
  heap.absorb(result, [heap.bag(reached)])
  for (const value of reached) {
    if (value.kind === 'thing' && (!value.code || value.props.size > 0)) heap.loosen(value, [result])
    if (value.kind === 'unknown') heap.absorb(value, [result])
  }
  return {
    declares: reached.some(({ kind }) => kind === 'declarer'),
    leaves: reached.some(({ kind }) => kind === 'foreign'),
    ties: reached.some(ties),
    result,
  }
}

function capturedBy(value: Value): Value[] {
  if (!is(value, 'thing') || !value.code) return []
  const { node, env } = value.code
  return [...freeNamesOf(node).used].filter((name) => name !== 'arguments').map((name) => readVariable(env, name))
}

/** All that unknown `values` may be. A getter may return anything that it can reach. */
export function candidatesFor({ env }: At, values: readonly Value[]): Set<Reference> {
  return env.reading.heap.reach(values, (value) => {
    if (value.kind === 'builtin') return declarersIn(value)
    return value.kind === 'thing' ? [...value.props.values()].flatMap(({ getter }) => capturedBy(getter)) : []
  })
}

/** The functions that some arguments may be, among other things. */
export function callbacksIn(at: At, args: readonly Value[]): Set<Reference> {
  const given = args.filter(isReference)
  return new Set([
    ...given,
    ...candidatesFor(
      at,
      given.filter(({ kind }) => kind === 'unknown'),
    ),
  ])
}

function ties(value: Reference): boolean {
  return value.kind === 'foreign' ? value.usesAftertaste : value.kind === 'declarer' && Boolean(value.declaration.ties)
}

/** Stands for running `values` in some way. If they can reach nothing that declares, no test is lost. */
export function giveUp(at: At, values: readonly Value[], why: string): Unknown {
  const { outline, flow } = at.env.reading
  const { declares, leaves, ties, result } = release(at, values)
  if (declares || leaves) outline.open(why, ties)
  if (declares && flow.late) outline.openAnywhere(why)
  return result
}

export function callForeign(at: At, callee: Foreign, args: Arguments): Value {
  giveUp(at, [callee, ...allOf(args)], `calls ${calleeOf(at)} ${callee.origin} ${where(at)}`)
  return callee
}

/** Calls each of `callees` any number of times, with anything that `pool` holds. Their results join the pool. */
export function callAny(at: At, callees: Iterable<Reference>, pool: Unknown, self: Value = pool): void {
  const { heap } = at.env.reading
  for (const callee of callees) {
    if (callee.kind === 'foreign') callForeign(at, callee, { known: [pool] })
    else if (callee.kind === 'declarer') giveUp(at, [callee, pool], `uses a test function as a value ${where(at)}`)
    else if (callee.kind === 'native' || (callee.kind === 'thing' && callee.code)) {
      repeat(at, `is declared by a function that ${calleeOf(at)} may call any number of times ${where(at)}`, () =>
        heap.absorb(pool, [call(at, callee, { known: [], rest: pool }, self)]),
      )
    }
  }
}
