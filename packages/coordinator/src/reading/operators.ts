import type { Truth } from '@aftertaste/core/sketch'
import { not } from '@aftertaste/core/sketch'
import type { Heap } from './heap.ts'
import { concatenate, is, isExact, isFunction, isOpaque, isReference, textOf, truthOf, type Value } from './values.ts'

/** Typed for numbers, though JavaScript's own conversions make each right for any primitives. */
const BINARY: Readonly<Record<string, (left: number, right: number) => Value>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
}

export function binary(heap: Heap, operator: string, left: Value, right: Value): Value {
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
    return concatenate([textOf(left), textOf(right)])
  }
  if (/^[=!]==?$/.test(operator)) {
    const same = operator.length === 3 ? isSame(left, right) : isLooselySame(left, right)
    return fromTruth(heap, operator.startsWith('!') ? not(same) : same)
  }
  if (operator === 'instanceof' && is(right, 'builtin') && right.name === 'Function' && !isOpaque(left)) {
    return isFunction(left)
  }
  const compute = BINARY[operator]
  const isPlain = (value: Value): boolean => isExact(value) && typeof value !== 'bigint'
  return compute && isPlain(left) && isPlain(right) ? compute(left as number, right as number) : heap.unknown()
}

export function unary(heap: Heap, operator: string, operand: Value): Value {
  if (operator === 'void') return undefined
  if (operator === '!') return fromTruth(heap, not(truthOf(operand)))
  if (operator === 'typeof' && !isOpaque(operand)) return isFunction(operand) ? 'function' : typeof operand
  if (operator === 'typeof' && is(operand, 'builtin') && operand.name === 'globalThis') return 'object'
  if (typeof operand !== 'number') return heap.unknown()
  return operator === '-' ? -operand : operator === '+' ? operand : ~operand
}

export function isSame(left: Value, right: Value): Truth {
  // The reader makes these anew each time that they are read.
  const isVague = (value: Value): boolean => isReference(value) && value.kind !== 'thing'
  if (isOpaque(left) || isOpaque(right) || (isVague(left) && isVague(right))) return 'maybe'
  if (typeof left === 'string' && typeof right === 'string' && !(isExact(left) && isExact(right))) return 'maybe'
  return left === right ? 'yes' : 'no'
}

function isLooselySame(left: Value, right: Value): Truth {
  const [a, b] = [left ?? null, right ?? null]
  return a === null || b === null || typeof a === typeof b ? isSame(a, b) : 'maybe'
}

export function fromTruth(heap: Heap, truth: Truth): Value {
  return truth === 'maybe' ? heap.unknown() : truth === 'yes'
}
