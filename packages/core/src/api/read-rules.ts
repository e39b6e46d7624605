import { AftertasteError } from '../errors.ts'
import { parsePattern } from '../pattern/index.ts'
import type { Rule } from '../rule.ts'
import { checkKeys, didYouMean, isRecord, wrongValue } from '../shape.ts'
import type { DependencyType, Selector } from '../tree.ts'
import { DEPENDENCY_TYPES } from './read-selector.ts'
import type { Spot as Argument } from './spot.ts'

const ORDER_KEYS = ['tests', 'after', 'type', 'sequential']
const SELECTOR_KEYS = ['pattern', 'files', 'project']
const EXAMPLE = '{ "tests": { "files": "api/**" }, "after": { "files": "db/**" } }'

/** A spot in a config or an argument, such as `rules[1].after`. Its `origin` completes the sentence "Cannot read …". */
class Spot {
  private readonly path: string
  private readonly place: string | undefined

  constructor(path: string, place?: string) {
    this.path = path
    this.place = place
  }

  at(key: string | number): Spot {
    return new Spot(typeof key === 'number' ? `${this.path}[${key}]` : `${this.path}.${key}`, this.place)
  }

  get origin(): string {
    return this.place === undefined ? this.path : `\`${this.path}\` in ${this.place}`
  }

  error(cause: string): AftertasteError {
    return new AftertasteError(`Cannot read ${this.origin}: ${cause}`)
  }
}

/** Checks the value of the key `rules`, and copies it as plain data. `place` names the config in errors. */
export function readConfigRules(rules: unknown, place: string): Rule[] {
  return readList(rules, new Spot('rules', place), [...ORDER_KEYS, 'lock'])
}

/** The same for `plan`, which holds no locks. */
export function readRules({ value, place }: Argument): Rule[] {
  return readList(value, new Spot(place), ORDER_KEYS)
}

function readList(rules: unknown, spot: Spot, keys: readonly string[]): Rule[] {
  if (!Array.isArray(rules)) throw wrongValue(spot.origin, 'an array of rules', rules, ` Write [${EXAMPLE}].`)
  return Array.from(rules, (rule, index) => readRule(rule, spot.at(index), keys))
}

function readRule(given: unknown, spot: Spot, keys: readonly string[]): Rule {
  if (!isRecord(given)) throw wrongValue(spot.origin, `a rule such as ${EXAMPLE}`, given)
  checkKeys(given, keys, spot.origin)
  const { tests, after, type, sequential, lock } = given
  if (tests === undefined) {
    throw spot.error('it has no `tests`. Say which tests it orders, as in "tests": { "files": "api/**" }.')
  }
  if (type !== undefined && after === undefined) {
    throw spot.error('`type` needs `after`. Add the tests to wait for, or give the type as the value of `sequential`.')
  }
  if (after === undefined && sequential === undefined && lock === undefined) {
    throw spot.error('it orders nothing. Add `after` with the tests to wait for, or "sequential": "AllSucceed".')
  }
  const rule: Rule = { tests: readSelector(tests, spot.at('tests')) }
  if (after !== undefined) rule.after = readSelector(after, spot.at('after'))
  if (type !== undefined) rule.type = readType(type, spot.at('type'))
  if (sequential !== undefined) rule.sequential = readType(sequential, spot.at('sequential'))
  if (lock !== undefined) rule.lock = readLock(lock, spot.at('lock'))
  return rule
}

function readLock(given: unknown, spot: Spot): string[] {
  const names: unknown[] = [given].flat()
  if (names.length > 0 && names.every((name) => typeof name === 'string' && name !== '')) return names as string[]
  throw wrongValue(spot.origin, 'the name of a lock, or an array of names', given)
}

function readType(given: unknown, spot: Spot): DependencyType {
  const type = DEPENDENCY_TYPES.find((candidate) => candidate === given)
  if (type) return type
  const fix = typeof given === 'string' ? ` ${didYouMean(given, DEPENDENCY_TYPES)}` : ''
  throw wrongValue(spot.origin, '"AllSucceed" or "AllFinish"', given, fix)
}

function readSelector(given: unknown, spot: Spot): Selector {
  if (typeof given === 'string' || given instanceof RegExp) return { pattern: readPattern(given, spot) }
  if (!isRecord(given)) {
    const fix = Array.isArray(given) ? ' For several globs, write { "files": [ … ] }.' : ''
    throw wrongValue(spot.origin, 'a pattern or { pattern, files, project }', given, fix)
  }
  checkKeys(given, SELECTOR_KEYS, spot.origin)
  const { pattern, files, project } = given
  const selector: Selector = {}
  if (pattern !== undefined) selector.pattern = readPattern(pattern, spot.at('pattern'))
  if (files !== undefined) selector.files = readGlobs(files, spot.at('files'))
  if (project !== undefined) selector.project = readProject(project, spot.at('project'))
  if (Object.keys(selector).length > 0) return selector
  throw spot.error('it has no `pattern`, `files` or `project`. For the whole suite, write { "files": "**" }.')
}

function readPattern(given: unknown, spot: Spot): string {
  // The parser refuses what is not a string, and offers the pattern that a regular expression stands for.
  return parsePattern(given as string, { origin: spot.origin }).text
}

function readGlobs(given: unknown, spot: Spot): string | string[] {
  if (!Array.isArray(given)) return readGlob(given, spot, 'a glob such as "db/**", or an array of globs')
  if (given.length === 0) throw spot.error('an empty array matches no file. Add a glob such as "db/**".')
  return Array.from(given, (glob, index) => readGlob(glob, spot.at(index), 'a glob such as "db/**"'))
}

function readGlob(given: unknown, spot: Spot, expected: string): string {
  if (typeof given === 'string' && given !== '') return given
  throw wrongValue(spot.origin, expected, given)
}

function readProject(given: unknown, spot: Spot): string {
  if (typeof given === 'string') return given
  throw wrongValue(spot.origin, "one project's name, as a string", given)
}
