import { DEPENDENCY_TYPES, type DependencyType } from '@aftertaste/core/model'
import { isRecord } from '@aftertaste/core/util'
import type { Describe, GroupDeclaration, Mode } from '../collect/bridge.ts'
import { readName, readType, takeBody } from './arguments.ts'
import { Call } from './call.ts'

/** Stands for a group's tests as the target of `after`, in the file that declared it. */
export interface Handle {
  readonly kind: 'handle'
}

export type GroupName = string | number | (abstract new (...args: never[]) => unknown) | ((...args: never[]) => unknown)

type DeclareGroup<Extra, Row extends readonly unknown[]> = ((
  name: GroupName,
  body: (...row: Row) => unknown,
) => Handle) &
  ([Extra] extends [never] ? unknown : (name: GroupName, type: Extra, body: (...row: Row) => unknown) => Handle)

interface Each<Extra> {
  each<Row extends readonly unknown[] | []>(table: readonly Row[]): DeclareGroup<Extra, Row>
  each<Value>(table: readonly Value[]): DeclareGroup<Extra, [Value]>
  // biome-ignore lint/suspicious/noExplicitAny: the columns of a template are named in its text, as in both hosts
  each(table: TemplateStringsArray, ...cells: unknown[]): DeclareGroup<Extra, [Record<string, any>]>
}

type Variant<Extra> = DeclareGroup<Extra, []> & Each<Extra>

export type Group<Extra> = Variant<Extra> & { skip: Variant<Extra>; only: Variant<Extra> }

export interface ChainOptions {
  type?: DependencyType
  /** How many more times to run the whole group, with its hooks, until every test of it passes in one go. */
  retry?: number
}

interface GroupKind {
  readonly name: string
  readonly usage: string
  readonly extras: number
  read(call: Call, extra: unknown): Omit<GroupDeclaration, 'id' | 'trace'>
}

/**
 * In place of `describe`: each direct child waits for every test of the child before it, and selecting a test pulls in
 * all earlier children. Under `AllSucceed`, the default, a failure blocks the later children.
 */
export const sequentialGroup: Group<DependencyType | ChainOptions> = group({
  name: 'sequentialGroup',
  usage: 'name, [type,] body',
  extras: 1,
  read: readChainOptions,
})

/** In place of `describe`: the selected children run in order. Nothing is blocked, and nothing is pulled in. */
export const inOrderGroup: Group<never> = group({
  name: 'inOrderGroup',
  usage: 'name, body',
  extras: 0,
  read: () => ({ order: 'InOrder' }),
})

function readChainOptions(call: Call, given: unknown): ReturnType<GroupKind['read']> {
  if (!isRecord(given)) return { order: readType(call, DEPENDENCY_TYPES, given) }
  const retry = call.argument(given).record(['type', 'retry']).at('retry').given?.wholeNumber(0)
  return { order: readType(call, DEPENDENCY_TYPES, given.type), retry: retry || undefined }
}

function group<Extra>(kind: GroupKind): Group<Extra> {
  const variant = (mode: Mode): object =>
    Object.assign(
      declaration(kind, mode, (describe) => describe),
      { each: (...table: unknown[]) => declaration(kind, mode, (describe) => describe.each(...table)) },
    )
  return Object.assign(variant(undefined), { skip: variant('skip'), only: variant('only') }) as Group<Extra>
}

function declaration(
  kind: GroupKind,
  mode: Mode,
  choose: (describe: Describe) => ReturnType<Describe['each']>,
): (...args: unknown[]) => Handle {
  return function declare(...args) {
    const call = new Call(kind.name, declare)
    const body = takeBody(call, args, kind.usage, 1, 1 + kind.extras)
    const [name, extra] = args
    const settings = kind.read(call, extra)
    const { bridge, trace } = call
    const handle: Handle = { kind: 'handle' }
    const id = bridge.register(handle)
    choose(bridge.describe(mode))(readName(call, name), (...row) => {
      bridge.markGroup({ ...settings, id, trace })
      return body(...row)
    })
    return handle
  }
}
