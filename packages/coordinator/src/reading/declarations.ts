import type { BlockNode, DependencyType, GroupNode, Selector, Target } from '@aftertaste/core/tree'
import { isDependencyType } from '@aftertaste/core/tree'
import { type Declarer, is, isExact, itemsOf, type Value } from './values.ts'

/** A function that declares. A test or group takes its name first, and a block takes none. */
export interface Declaration {
  readonly makes: 'test' | 'group' | 'block'
  /** It returns a handle that `after` takes as a target. */
  readonly hasHandle?: true
  /** Its body is given a function that reads what the block provides. */
  readonly provides?: true
  /** It can tie its tests to those of other files, so the plan must not miss it. */
  readonly ties?: true
  /** Ours only. What the arguments between name and body add to the node; `undefined` if they are not known. */
  read?(args: readonly Value[]): Pick<GroupNode, 'order'> | Pick<BlockNode, 'after'> | undefined
}

/** What `aftertaste` exports. Calling an export that is missing here leaves the file unsettled. */
export const OURS: ReadonlyMap<string, Declaration> = new Map<string, Declaration>([
  [
    'sequentialGroup',
    // Both types order and pull in the same tests, so either will do for one that is not known.
    { makes: 'group', hasHandle: true, read: ([type]) => ({ order: readType(type) ?? 'AllSucceed' }) },
  ],
  ['inOrderGroup', { makes: 'group', hasHandle: true, read: () => ({ order: 'InOrder' }) }],
  ['after', { makes: 'block', ties: true, read: readAfter }],
  ['step', { makes: 'test', hasHandle: true }],
  ...['withResource', 'withLock', 'withOptions', 'withTerminal'].map((name): [string, Declaration] => [
    name,
    { makes: 'block', provides: true, read: () => ({}) },
  ]),
])

const test: Declarer = declarer({ makes: 'test' })
const describe: Declarer = declarer({ makes: 'group' })

export const HOST_TEST: Declarer = test

/** What either host gives as globals and as exports. */
export const HOSTS: ReadonlyMap<string, Declarer> = new Map<string, Declarer>([
  ['test', test],
  ['it', test],
  ['xtest', { ...test, skip: 'yes' }],
  ['xit', { ...test, skip: 'yes' }],
  ['fit', { ...test, only: 'yes' }],
  ['describe', describe],
  ['suite', describe],
  ['xdescribe', { ...describe, skip: 'yes' }],
  ['fdescribe', { ...describe, only: 'yes' }],
])

export const HOOK: RegExp = /^(?:before|after|around)(?:All|Each)$/

export function declarer(declaration: Declaration): Declarer {
  return { kind: 'declarer', declaration, skip: 'no', only: 'no' }
}

function readAfter(args: readonly Value[]): Pick<BlockNode, 'after'> | undefined {
  const type = readType(args.length > 1 ? args[0] : undefined)
  const target = readTarget(args.at(-1))
  return type && target !== undefined ? { after: { type, target } } : undefined
}

function readType(type: Value = 'AllSucceed'): DependencyType | undefined {
  return isDependencyType(type) ? type : undefined
}

function readTarget(target: Value): Target | undefined {
  if (isText(target)) return target
  if (is(target, 'handle')) return { id: target.id }
  if (!is(target, 'thing') || target.loose || target.vague || target.items || target.code) return undefined
  const selector: Selector = {}
  for (const [key, { value, getter, link }] of target.props) {
    if (getter || link) return undefined
    const globs = itemsOf(value)
    if (key === 'files' && globs?.length && globs.every(isText)) selector.files = [...globs]
    else if ((key === 'files' || key === 'pattern' || key === 'project') && isText(value)) selector[key] = value
    else if (value !== undefined) return undefined
  }
  return Object.keys(selector).length > 0 ? selector : undefined
}

function isText(value: Value): value is string {
  return typeof value === 'string' && isExact(value)
}
