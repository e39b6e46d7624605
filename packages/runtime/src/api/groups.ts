import { DEPENDENCY_TYPES, type DependencyType, type GroupOrder } from '@aftertaste/core/model'
import { isRecord } from '@aftertaste/core/util'
import type { Body } from '../collect/bridge.ts'
import { readRetry, readType } from './arguments.ts'
import { Call } from './call.ts'
import { HOST_KEYS, type HostOptions, type Modifiers, modifiable, nativeCall, readArguments } from './modifiers.ts'

/** Stands for a group's tests as the target of `after`, in the file that declared it. */
export interface Handle {
  readonly kind: 'handle'
}

export type GroupName = string | number | (abstract new (...args: never[]) => unknown) | ((...args: never[]) => unknown)

interface DeclareGroup<Extra, Row extends readonly unknown[]> {
  (name: GroupName, body: (...row: Row) => unknown, timeout?: number): Handle
  (name: GroupName, options: Extra, body: (...row: Row) => unknown): Handle
}

// biome-ignore lint/suspicious/noExplicitAny: the columns of a template are named in its text, as in both hosts
export type TemplateRow = Record<string, any>

/** What a host passes to a body, such as Vitest's context or Jest's `done`. These types cannot import either host. */
// biome-ignore lint/suspicious/noExplicitAny: only one host may be installed
export type HostContext = any

export interface Group<Extra> extends DeclareGroup<Extra, [test: HostContext]> {
  readonly skip: Group<Extra>
  readonly only: Group<Extra>
  readonly todo: Group<Extra> & ((name: GroupName) => Handle)
  readonly concurrent: Group<Extra>
  readonly sequential: Group<Extra>
  readonly shuffle: Group<Extra>
  skipIf(condition: unknown): Group<Extra>
  runIf(condition: unknown): Group<Extra>
  each<Row extends readonly unknown[] | []>(table: readonly Row[]): DeclareGroup<Extra, Row>
  each<Value>(table: readonly Value[]): DeclareGroup<Extra, [Value]>
  each(table: TemplateStringsArray, ...cells: unknown[]): DeclareGroup<Extra, [TemplateRow]>
  for<Row>(table: readonly Row[]): DeclareGroup<Extra, [Row]>
  for(table: TemplateStringsArray, ...cells: unknown[]): DeclareGroup<Extra, [TemplateRow]>
}

export interface GroupOptions extends HostOptions {
  /** How many more times to run the whole group, with its hooks, until every test of it passes in one go. */
  retry?: number | undefined
  shuffle?: boolean | undefined
}

export interface ChainOptions extends GroupOptions {
  type?: DependencyType | undefined
}

interface GroupKind {
  readonly name: string
  readonly usage: string
  readonly keys: readonly string[]
  orderOf(call: Call, type: unknown): GroupOrder
}

const FLAGS = ['skip', 'only', 'todo', 'concurrent', 'sequential', 'shuffle']
const KEYS = ['retry', ...HOST_KEYS, 'shuffle']

/**
 * In place of `describe`: each direct child waits for every test of the child before it, and selecting a test pulls in
 * all earlier children. Under `AllSucceed`, the default, a failure blocks the later children.
 */
export const sequentialGroup: Group<DependencyType | ChainOptions> = group({
  name: 'sequentialGroup',
  usage: 'name, [type or options,] body',
  keys: ['type', ...KEYS],
  orderOf: (call, type) => readType(call, DEPENDENCY_TYPES, type),
})

/** In place of `describe`: the selected children run in order. Nothing is blocked, and nothing is pulled in. */
export const inOrderGroup: Group<GroupOptions> = group({
  name: 'inOrderGroup',
  usage: 'name, [options,] body',
  keys: KEYS,
  orderOf(call, type) {
    if (type === undefined) return 'InOrder'
    const fix = ' Only sequentialGroup() takes a type. Write inOrderGroup(name, body).'
    throw call.argument(type, 'its second argument').unexpected('options', fix)
  },
})

function group<Extra>(kind: GroupKind): Group<Extra> {
  return modifiable(FLAGS, (modifiers) => declaration(kind, modifiers)) as Group<Extra>
}

function declaration(kind: GroupKind, modifiers: Modifiers): (...args: unknown[]) => Handle {
  return function declare(...args) {
    const call = new Call(kind.name, declare)
    const { name, options, body } = readArguments(call, args, modifiers, kind.usage)
    if (isRecord(options)) call.argument(options).record(kind.keys)
    const { type, retry, ...forHost }: Record<string, unknown> = isRecord(options) ? options : { type: options }
    const settings = { order: kind.orderOf(call, type), retry: readRetry(call.argument(retry, 'retry')) }
    const { bridge, trace } = call
    const handle: Handle = { kind: 'handle' }
    const id = bridge.register(handle)
    const { timeout } = forHost
    const extras = typeof timeout === 'number' ? { options: new Map([['timeout', timeout]]) } : undefined
    const recorded: Body = (...row) => {
      bridge.configure({ ...settings, extras, id, trace })
      return body?.(...row)
    }
    bridge.bind(nativeCall(call, { kind: 'group', name, body: body && recorded }, modifiers, forHost))()
    return handle
  }
}
