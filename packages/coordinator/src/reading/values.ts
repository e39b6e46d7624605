import { HOLE, type Truth } from '@aftertaste/core/sketch'
import type { ArrowFunctionExpression, Class, Function as FunctionNode } from 'oxc-parser'
import type { Declaration } from './declarations.ts'
import type { At, Env } from './env.ts'

/** A string may hold `HOLE`. */
export type Primitive = string | number | bigint | boolean | null | undefined
export type Reference = Thing | Unknown | Builtin | Foreign | Native | Declarer | Handle
export type Value = Primitive | Reference

/** A variable or a property. */
export interface Cell {
  value: Value
  /** The flow's clock when it was made. */
  readonly born: number
  /** Code that is not followed may assign it at any time. */
  volatile?: boolean
  /** It is an import, which shows the current value of an export. */
  readonly link?: () => Value
  getter?: Value
  setter?: Value
}

/** An object, array, function or class that the project's code made. */
export interface Thing {
  readonly kind: 'thing'
  readonly born: number
  readonly props: Map<string, Cell>
  readonly items?: Value[]
  /** Its `items` are those of a collection, and not of an array. */
  readonly collection?: 'Map' | 'Set'
  readonly code?: Code
  /** Where missing properties are looked for: a prototype, or the modules of `export *`. */
  readonly inherits: Value[]
  /** Its keys are not all certain to exist, or not known in order. */
  vague?: boolean
  /** It has changed in ways that are not known, and may also hold this. */
  loose?: Unknown
}

export interface Code {
  readonly node: FunctionNode | ArrowFunctionExpression | Class
  readonly env: Env
}

/** Any value that is, or is found inside, one of `holds`; or data and functions that declare nothing. */
export interface Unknown {
  readonly kind: 'unknown'
  readonly born: number
  readonly holds: Set<Reference>
  /** It is a promise of exactly this. */
  promised?: { readonly value: Value } | undefined
}

/** A part of JavaScript, Node or the host that declares nothing itself, by its dotted name. */
export interface Builtin {
  readonly kind: 'builtin'
  readonly name: string
}

/** It comes from code that is not read, so calling it may declare anything. */
export interface Foreign {
  readonly kind: 'foreign'
  /** Completes "calls run() …", as in "of the package foo". */
  readonly origin: string
  readonly usesAftertaste: boolean
}

/** A function that the reader implements. */
export interface Native {
  readonly kind: 'native'
  readonly holds: readonly Value[]
  /** Where its properties are found. */
  readonly members?: Builtin
  call(at: At, args: Arguments): Value
}

/** `test`, `describe` or one of our declarations, with the modifiers chained on it so far. */
export interface Declarer {
  readonly kind: 'declarer'
  readonly declaration: Declaration
  readonly skip: Truth
  readonly only: Truth
  readonly table?: { readonly rows: Value; readonly spread: boolean }
}

export interface Handle {
  readonly kind: 'handle'
  readonly id: number
}

/** The values of a list as far as their places are known, and then any number of `rest`. */
export interface Arguments {
  readonly known: readonly Value[]
  readonly rest?: Unknown | undefined
}

export function argument({ known, rest }: Arguments, index: number): Value {
  return index < known.length ? known[index] : rest
}

export function allOf({ known, rest }: Arguments): readonly Value[] {
  return rest ? [...known, rest] : known
}

export function isReference(value: Value): value is Reference {
  return typeof value === 'object' && value !== null
}

export function is<Kind extends Reference['kind']>(value: Value, kind: Kind): value is Reference & { kind: Kind } {
  return isReference(value) && value.kind === kind
}

/** Whether it is a primitive that is known in full. */
export function isExact(value: Value): boolean {
  return typeof value === 'string' ? !value.includes(HOLE) : !isReference(value)
}

export function isFunction(value: Value): boolean {
  return is(value, 'thing') ? value.code !== undefined : is(value, 'native') || is(value, 'declarer')
}

export function isOpaque(value: Value): value is Unknown | Builtin | Foreign {
  return is(value, 'unknown') || is(value, 'builtin') || is(value, 'foreign')
}

/** The elements of an array, if they are all known. */
export function itemsOf(value: Value): Value[] | undefined {
  return isArray(value) && !value.loose ? value.items : undefined
}

/** What iterating over an array or a collection gives, if that is known. */
export function contentsOf(value: Value): Value[] | undefined {
  return is(value, 'thing') && !value.loose ? value.items : undefined
}

export function isArray(value: Value): value is Thing & { items: Value[] } {
  return is(value, 'thing') && value.items !== undefined && !value.collection
}

export function truthOf(value: Value): Truth {
  if (isOpaque(value) || (typeof value === 'string' && value && !value.replaceAll(HOLE, ''))) return 'maybe'
  return value ? 'yes' : 'no'
}

export function isNullish(value: Value): Truth {
  return isOpaque(value) ? 'maybe' : value === null || value === undefined ? 'yes' : 'no'
}

export function textOf(value: Value): string {
  return isReference(value) ? HOLE : String(value)
}

const MAX_TEXT = 100_000

export function concatenate(parts: readonly string[]): string {
  if (parts.reduce((length, part) => length + part.length, 0) > MAX_TEXT) return HOLE
  return parts.join('').replace(/\0{2,}/g, HOLE)
}

export function builtin(name: string): Builtin {
  return { kind: 'builtin', name }
}

export function foreign(origin: string, usesAftertaste = false): Foreign {
  return { kind: 'foreign', origin, usesAftertaste }
}

export function native(holds: readonly Value[], call: Native['call']): Native {
  return { kind: 'native', holds, call }
}
