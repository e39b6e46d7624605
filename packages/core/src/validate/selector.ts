import { type AfterType, type GroupOrder, SELECTOR_KEYS, type Selector } from '../model/index.ts'
import { parsePattern } from '../pattern/index.ts'
import type { Validator } from './validator.ts'
import { didYouMean } from './wording.ts'

export const GLOB = 'a glob such as "db/**"'
const SELECTOR = 'a pattern or { pattern, name, files, project }'
const TYPE_FIXES = new Map<unknown, string>([
  ['CleanUp', ' Give a clean-up a rule of its own, with `after` and `type`.'],
  ['InOrder', ' For an order that blocks nothing, write "AllFinish".'],
  [true, ' For what `true` means in configureGroup(), write "AllSucceed".'],
])
const NAME = 'the whole name of a test'

/** Checks a selector, and copies it as plain data. `readPattern` checks the pattern, and may put off parsing it. */
export function readSelector(input: Validator, readPattern: (input: Validator) => string = parsed): Selector {
  const { value } = input
  if (typeof value === 'string' || value instanceof RegExp) return { pattern: readPattern(input) }
  if (Array.isArray(value)) throw input.unexpected(SELECTOR, ' For several globs, write { "files": [ … ] }.')
  input.record(SELECTOR_KEYS, SELECTOR)
  const [pattern, name, files, project] = SELECTOR_KEYS.map((key) => input.at(key).given)
  const selector: Selector = {}
  if (pattern) selector.pattern = readPattern(pattern)
  if (name) selector.name = readNames(name)
  if (files) selector.files = readGlobs(files)
  if (project) selector.project = project.string("one project's name, as a string")
  if (Object.keys(selector).length > 0) return selector
  throw input.error('it has no `pattern`, `name`, `files` or `project`. For the whole suite, write { "files": "**" }.')
}

/** Checks a selector's `name`. */
export function readNames(input: Validator): string | string[] {
  if (!Array.isArray(input.value)) return input.name(`${NAME}, or a list of names`)
  if (input.value.length === 0) throw input.unexpected(NAME, ' An empty list matches no test.')
  return input.items().map((item) => item.name(NAME))
}

function parsed({ value, origin }: Validator): string {
  // The cast is safe: `parsePattern` refuses any other type, and suggests a pattern when given a regular expression.
  return parsePattern(value as string, { origin }).text
}

function readGlobs(input: Validator): string | string[] {
  if (!Array.isArray(input.value)) return input.name(`${GLOB}, or an array of globs`)
  if (input.value.length === 0) throw input.error(`an empty array matches no file. Add ${GLOB}.`)
  return input.items().map((item) => item.name(GLOB))
}

/** Checks that the value is one of `types`. */
export function readType<Type extends AfterType | GroupOrder>(input: Validator, types: readonly Type[]): Type {
  const { value } = input
  const type = types.find((each) => each === value)
  if (type) return type
  const quoted = types.map((each) => `"${each}"`)
  const expected = `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`
  throw input.unexpected(
    expected,
    TYPE_FIXES.get(value) ?? (typeof value === 'string' ? ` ${didYouMean(value, types)}` : ''),
  )
}
