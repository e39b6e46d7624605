import { HOLE, not, type Truth } from '@aftertaste/core/sketch'
import { HOOK } from './declarations.ts'
import type { At } from './env.ts'
import { type Arguments, argument, builtin, type Declarer, is, itemsOf, native, truthOf, type Value } from './values.ts'

/** A property of `test`, `describe` or one of our groups. */
export function modify(at: At, base: Declarer, key: string): Value {
  switch (key) {
    case 'skip':
    case 'todo':
      return { ...base, skip: 'yes' }
    case 'only':
      return { ...base, only: 'yes' }
    case 'concurrent':
    case 'sequential':
    case 'shuffle':
    case 'fails':
    case 'failing':
      return base
    case 'describe':
    case 'suite':
      return { kind: 'declarer', declaration: { makes: 'group' }, skip: 'no', only: 'no' }
    case 'extend':
    case 'override':
    case 'scoped':
      return native([base], () => base)
    case 'skipIf':
    case 'runIf':
      return native([base], (_, args) => {
        const holds = truthOf(argument(args, 0))
        return { ...base, skip: either(base.skip, key === 'skipIf' ? holds : not(holds)) }
      })
    case 'each':
    case 'for':
      return native([base], (call, args) => ({ ...base, table: { rows: rowsOf(call, args), spread: key === 'each' } }))
    default:
      return HOOK.test(key) ? builtin('hook') : at.env.reading.heap.unknown([base])
  }
}

export function either(left: Truth, right: Truth): Truth {
  return left === 'yes' || right === 'no' ? left : right
}

/** The table itself, or an object for each row of a template. */
function rowsOf({ env, node }: At, args: Arguments): Value {
  const { heap } = env.reading
  const [table, ...cells] = args.known
  if (args.rest) return heap.unknown([...args.known, args.rest])
  if (cells.length === 0 && node.type !== 'TaggedTemplateExpression') return table
  const heading = itemsOf(table)?.[0]
  if (typeof heading !== 'string') return heap.unknown(args.known)
  const columns = heading.replace(/\s/g, '').split('|')
  // Jest answers a malformed table with one failing test, whose title it does not fill in.
  const isSound = /^\n\s*[^\s|]+(?:\s*\|\s*[^\s|]+)*\n\s*$/.test(heading) && cells.length % columns.length === 0
  if (!isSound && env.reading.library.host === 'jest') return heap.unknown(args.known)
  const rows: Value[] = []
  for (let from = 0; from + columns.length <= cells.length; from += columns.length) {
    rows.push(heap.object(columns.map((column, index) => [column, cells[from + index]])))
  }
  return heap.array(rows)
}

/** The name that `.each` makes of `title`, with a hole for each placeholder. */
export function titleOf({ env }: At, title: string, row: Value): string {
  const isJest = env.reading.library.host === 'jest'
  // Jest takes any key of the row after a `$`, whatever characters it holds.
  const keys = isJest && is(row, 'thing') ? [...row.props.keys()].filter((key) => /\W/.test(key)) : []
  const name = keys
    .reduce((text, key) => text.replaceAll(`$${key}`, '$$_'), title)
    // Text that is not known may end in the start of a placeholder, or finish one.
    .replace(/%[sdifjoOpc#$%]|(?:\$[$#\p{L}\p{N}_.]|[%$]?\0)[$#\p{L}\p{N}_.]*/gu, HOLE)
  // Vitest 3 appends a value for each `%` that is not a placeholder.
  const mayAppend = !isJest && /%(?![sdifjoOc#$])/.test(title)
  return (mayAppend ? name + HOLE : name).replace(/\0{2,}/g, HOLE)
}
