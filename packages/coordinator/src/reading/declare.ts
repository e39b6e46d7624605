import { HOLE, type Truth } from '@aftertaste/core/sketch'
import { call } from './calls.ts'
import { HOST_TEST } from './declarations.ts'
import { type At, calleeOf, where } from './env.ts'
import { getMember } from './members.ts'
import { either, titleOf } from './modifiers.ts'
import type { DraftContainer, Marks } from './outline.ts'
import { repeat } from './repeat.ts'
import { exactTitle } from './titles.ts'
import { giveUp } from './unfollowed.ts'
import {
  type Arguments,
  allOf,
  type Declarer,
  is,
  isArray,
  isFunction,
  isOpaque,
  isReference,
  itemsOf,
  textOf,
  truthOf,
  type Value,
} from './values.ts'

/** A call of a declaration, with its arguments told apart. */
interface Request {
  readonly at: At
  readonly declarer: Declarer
  readonly name: string
  readonly body: Value
  /** The arguments between name and body, such as a type and a target. */
  readonly extras: readonly Value[]
  readonly options: Value
  readonly id: number | undefined
}

export function declare(at: At, declarer: Declarer, args: Arguments): Value {
  const { outline, flow } = at.env.reading
  const { declaration, table } = declarer
  if (args.rest) {
    return giveUp(at, [declarer, ...allOf(args)], `calls ${calleeOf(at)} with unknown arguments ${where(at)}`)
  }
  if (flow.late) outline.openAnywhere(flow.late, declaration.ties)

  const rest = args.known.slice(declaration.makes === 'block' ? 0 : 1)
  const isFirst = isFunction(rest[0]) || (isOpaque(rest[0]) && !isReference(rest[1]))
  const bodyAt = declaration.read ? rest.length - 1 : isFirst ? 0 : 1
  const request: Request = {
    at,
    declarer,
    name: nameOf(args.known[0]),
    body: rest[bodyAt],
    extras: rest.slice(0, bodyAt),
    // Vitest 3 also takes them after the body, where anything else is a timeout.
    options: !isFirst ? rest[0] : is(rest[1], 'thing') ? rest[1] : undefined,
    id: declaration.hasHandle && outline.newId(),
  }
  if (table) declareEach(request, table)
  else declareOne(request)
  if (request.id !== undefined) return { kind: 'handle', id: request.id }
  // Vitest returns the group, to which tests can be added if it has no body.
  return declaration.makes === 'group' && request.body === undefined
    ? at.env.reading.heap.unknown([HOST_TEST])
    : undefined
}

function declareEach(request: Request, { rows, spread }: NonNullable<Declarer['table']>): void {
  const { at } = request
  const { heap, flow, library } = at.env.reading
  const known = itemsOf(rows)
  if (!known) {
    const row = heap.unknown([rows])
    const name = titleOf(at, request.name, row)
    repeat(at, `is declared for each row of a table that is not known ${where(at)}`, () =>
      declareOne({ ...request, name }, { known: [], rest: row }),
    )
    return
  }
  // Both hosts spread the rows only if every one is an array.
  const isSingle = !spread || known.some((row) => !isOpaque(row) && !isArray(row))
  const isSpread = !isSingle && !known.some(isOpaque)
  const table = [...known]
  for (const [index, row] of table.entries()) {
    flow.spend()
    const values = isSingle ? [row] : isSpread ? itemsOf(row) : undefined
    const args = values ? { known: values } : { known: [], rest: heap.unknown([row]) }
    const name = exactTitle(library.host, request.name, { table, index, values }) ?? titleOf(at, request.name, row)
    declareOne({ ...request, name }, args)
  }
}

function declareOne(request: Request, row?: Arguments): void {
  const { at, declarer, name, body, extras, id } = request
  const { outline, flow, library, heap } = at.env.reading
  const { makes, read, ties, provides } = declarer.declaration
  const marks = marksOf(request)
  const identity = id === undefined ? {} : { id }
  if (makes === 'test') {
    outline.add({ ...marks, node: { kind: 'test', name, ...identity } })
    return
  }

  const settings = read?.(extras)
  if (ties && !settings) outline.unsettled ??= `the type or target of ${calleeOf(at)} ${where(at)} is not known`
  const declared = settings && { ...settings, site: siteOf(at) }
  const node = makes === 'block' ? { kind: makes, ...declared } : { kind: makes, name, ...declared, ...identity }
  const draft: DraftContainer = { ...marks, node, children: [] }
  outline.add(draft)
  if (body === undefined) return

  const isDeferred = makes === 'group' && library.host === 'vitest'
  const given = provides ? [heap.unknown([])] : isDeferred ? [HOST_TEST] : []
  const run = (): void => void call(at, body, row ?? { known: given }, undefined, true)
  const { region } = flow
  if (!isDeferred) outline.within(draft, run)
  else if (!region) draft.pending = run
  else if (region.loop === undefined) draft.pending = () => flow.perhaps(region.why, run)
  else draft.pending = () => repeat(at, region.why, run)
}

function marksOf({ at, declarer, body, options }: Request): Marks {
  const { flow, library } = at.env.reading
  const { makes, read } = declarer.declaration
  let { skip, only } = declarer
  if (library.host === 'vitest' && !read) {
    if (isReference(options)) {
      const option = (key: string): Truth => truthOf(getMember(at, options, key))
      skip = either(skip, either(option('skip'), option('todo')))
      if (is(options, 'thing') && options.props.has('only')) only = either(only, option('only'))
    }
    if (makes === 'test') skip = either(skip, body === undefined ? 'yes' : isOpaque(body) ? 'maybe' : 'no')
    if (only !== 'no' && skip !== 'no') skip = only === 'yes' && body !== undefined ? 'no' : 'maybe'
  }
  const doubt = flow.region?.why ?? (skip === 'maybe' ? `may be skipped ${where(at)}` : undefined)
  return { skip, only, doubt, line: lineOf(at) }
}

function nameOf(name: Value): string {
  const node = is(name, 'thing') && !name.loose && !name.props.has('name') ? name.code?.node : undefined
  return node ? (node.id?.name ?? HOLE) : textOf(name)
}

/** As a stack trace has it: at the name of what is called. */
function siteOf({ env: { source }, node }: At): string {
  const callee = node.type === 'CallExpression' ? node.callee : node
  const { line, column } = source.locate((callee.type === 'MemberExpression' ? callee.property : callee).start)
  return `${source.path}:${line}:${column}`
}

/** The host takes it from a stack trace, which is only foreseen for a direct call that starts on one line. */
function lineOf({ env: { source, reading }, node }: At): number | undefined {
  if (source.path !== reading.path || node.type !== 'CallExpression') return undefined
  const { line } = source.locate(node.start)
  return source.locate(node.callee.end).line === line ? line : undefined
}
