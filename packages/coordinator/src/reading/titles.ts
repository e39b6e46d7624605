import type { HostName } from '../host.ts'
import { is, isExact, type Thing, type Value } from './values.ts'

/** One row of a table that is known. */
export interface Row {
  readonly table: readonly Value[]
  readonly index: number
  /** The arguments that the row gives, if they are known. */
  readonly values: readonly Value[] | undefined
}

/** A host may shorten longer text. */
const MAX_PLAIN = 30

/** The name that `.each` makes of `title`, if every supported version of the host is sure to make the same. */
export function exactTitle(host: HostName, title: string, row: Row): string | undefined {
  if (!isExact(title) || (title.includes('%') && title.includes('$'))) return undefined
  return title.includes('%') ? byPosition(title, row) : byKey(host, title, row)
}

function byPosition(title: string, { values }: Row): string | undefined {
  let next = 0
  return fill(title, /%.?/gs, (placeholder) => {
    const value = values?.[next++]
    if (isWhole(value)) return /%[sdi]/.test(placeholder) ? String(value) : undefined
    return placeholder === '%s' && isPlain(value) ? value : undefined
  })
}

function byKey(host: HostName, title: string, { table, index }: Row): string | undefined {
  const row = table[index]
  // Jest fills in keys only if every row is an object.
  if (!isRecord(row) || !isUniform(table)) return undefined
  const keys = [...row.props.keys()]
  if (keys.some((key) => !/^[a-z]\w*$/i.test(key))) return undefined
  return fill(title, /\$[$#\p{L}\p{N}_.]*/gu, (placeholder) => {
    const key = placeholder.slice(1)
    const cell = row.props.get(key)
    // Jest replaces `$a` inside `$ab` too.
    if (!cell || cell.getter || cell.link || keys.some((other) => other !== key && key.startsWith(other)))
      return undefined
    // Some versions of Vitest put text in quotes.
    return isWhole(cell.value) || (host === 'jest' && isPlain(cell.value)) ? String(cell.value) : undefined
  })
}

function fill(title: string, placeholders: RegExp, textOf: (found: string) => string | undefined): string | undefined {
  const texts = Array.from(title.matchAll(placeholders), ([found]) => textOf(found))
  return texts.includes(undefined) ? undefined : title.replace(placeholders, () => texts.shift() as string)
}

const uniform = new WeakMap<readonly Value[], boolean>()

function isUniform(table: readonly Value[]): boolean {
  const known = uniform.get(table) ?? table.every(isRecord)
  uniform.set(table, known)
  return known
}

function isRecord(value: Value): value is Thing {
  return is(value, 'thing') && !value.items && !value.code && !value.loose && !value.vague
}

function isWhole(value: Value): value is number {
  return Number.isSafeInteger(value) && !Object.is(value, -0)
}

/** Both hosts look for placeholders again in what they have filled in. */
function isPlain(value: Value): value is string {
  return typeof value === 'string' && isExact(value) && value.length <= MAX_PLAIN && !/[%$]/.test(value)
}
