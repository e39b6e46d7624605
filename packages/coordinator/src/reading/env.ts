import { dirname, relative } from 'node:path'
import type { Node } from 'oxc-parser'
import type { HostName } from '../host.ts'
import type { Files } from './files.ts'
import type { Flow } from './flow.ts'
import type { Heap } from './heap.ts'
import type { Module } from './modules.ts'
import type { Outline } from './outline.ts'
import type { Source } from './source.ts'
import type { Cell, Unknown, Value } from './values.ts'

/** What the readings of a run share. */
export interface Library {
  readonly host: HostName
  readonly files: Pick<Files, 'text' | 'resolve'>
  source(path: string): Source
  mayDeclare(path: string): boolean
}

/** The reading of one test file. */
export interface Reading {
  readonly library: Library
  readonly path: string
  readonly flow: Flow
  readonly heap: Heap
  readonly outline: Outline
  readonly modules: Map<string, Module>
  readonly globals: Map<string, Cell>
  /** The calls in progress, outermost first, with the start of the region that each was made in. */
  readonly stack: { readonly node: Node; readonly since: number }[]
  /** The project's files that the test file mocks, and what the factories of its mocks return. */
  readonly mocks: { readonly paths: Set<string>; readonly made: Unknown }
}

export interface Scope {
  readonly cells: Map<string, Cell>
  readonly parent: Scope | undefined
}

/** One call of a function, or the top level of a module. */
export interface Frame {
  readonly results: Value[]
  /** How many jumps may have been taken: those that end at the nearest loop or `switch`, and those that go further. */
  near: number
  far: number
  /** It has met a jump to a label. That is not followed, so the rest is in doubt, and so is every later jump. */
  hasStrayed?: boolean
  /** Nothing waits for it, so what follows an `await` runs at an unknown time. */
  readonly detached?: boolean
}

export interface Env {
  readonly reading: Reading
  readonly source: Source
  readonly scope: Scope
  readonly frame: Frame
}

/** A place in the code, as it is being run. */
export interface At {
  readonly env: Env
  readonly node: Node
}

export function newFrame(detached = false): Frame {
  return { results: [], near: 0, far: 0, detached }
}

export function nested(env: Env): Env {
  return { ...env, scope: { cells: new Map(), parent: env.scope } }
}

export function define(env: Env, name: string, value: Value): void {
  env.scope.cells.set(name, env.reading.heap.cell(value))
}

export function findCell(innermost: Scope, name: string): Cell | undefined {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const cell = scope.cells.get(name)
    if (cell) return cell
  }
  return undefined
}

/** "at line 12", and the file too if it is not the test file. */
export function where({ env: { reading, source }, node }: At): string {
  const line = `at line ${source.locate(node.start).line}`
  return source.path === reading.path ? line : `${line} of ${shortPath(reading, source.path)}`
}

export function shortPath(reading: Reading, path: string): string {
  return relative(dirname(reading.path), path).replaceAll('\\', '/')
}

/** What is called, as it is written, such as "runSuite()". */
export function calleeOf({ env, node }: At): string {
  const callee = 'callee' in node ? node.callee : 'tag' in node ? node.tag : node
  const written = env.source.text.slice(callee.start, Math.min(callee.end, callee.start + 61))
  if (/^@?[\p{L}\p{N}_$.]{1,60}$/u.test(written)) return `${written}()`
  return callee.type === 'MemberExpression' && callee.property.type === 'Identifier' && !callee.computed
    ? `${callee.property.name}()`
    : 'a function'
}
