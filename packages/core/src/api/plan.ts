import {
  type CheckedRule,
  type DependencyType,
  type IndexedFile,
  idOf,
  indexFile,
  type Selector,
  type Test,
  type TestId,
} from '../model/index.ts'
import { describeNoMatch, noMatchHeadline, type Pattern, parsePattern } from '../pattern/index.ts'
import { holdsSubject, planSuite, type SuitePlan, subjectsOf, unusedRuleError } from '../plan/index.ts'
import { abbreviate, isUserError, MAX_QUOTED } from '../util/index.ts'
import { readRules, Validator } from '../validate/index.ts'
import { readTree, type TestWithData } from './read-tree.ts'
import type { Tree } from './tree.ts'

/** As in the config. It needs `after`, `sequential` or both. */
export interface Rule {
  readonly tests: string | Selector
  readonly after?: string | Selector | undefined
  readonly type?: DependencyType | undefined
  readonly sequential?: DependencyType | undefined
}

export interface PlanOptions {
  /** A test must match all of them. With none, every test is selected. */
  readonly patterns?: readonly (string | Pattern)[] | undefined
  /** Whether selecting a test pulls in its prerequisites. Default: true. */
  readonly deps?: boolean | undefined
  readonly rules?: readonly Rule[] | undefined
}

export interface PlannedTest<Data = unknown> extends TestId {
  /** It is there only because a selected test needs it. */
  readonly pulledIn: boolean
  readonly data: Data
}

export interface PlanError {
  readonly message: string
  /** The `site` of the node at fault, if it has one. */
  readonly site?: string | undefined
}

/** `tests` are the selected tests, each after its prerequisites. */
export type Plan<Data = unknown> =
  | { readonly ok: true; readonly tests: readonly PlannedTest<Data>[] }
  | { readonly ok: false; readonly errors: readonly PlanError[] }

const insides = new WeakMap<object, SuitePlan>()

/** Internal. Its `order` and the plan's `tests` correspond. `undefined` for what `plan` did not make. */
export function insideOf(made: object): SuitePlan | undefined {
  return insides.get(made)
}

/** Selects and orders the tests of a tree. What would fail a run is returned; arguments of the wrong shape throw. */
export function plan<Data>(tree: Tree<Data>, options: PlanOptions = {}): Plan<Data> {
  const input = new Validator(options, 'options').record(['patterns', 'deps', 'rules'])
  const indexedFiles = readTree(tree).map(indexFile)
  const deps = input.at('deps').given?.boolean() ?? true
  const rules = input.at('rules').given ? readRules(input.at('rules')) : []
  const read = (input.at('patterns').given?.items() ?? []).map(readPattern)
  const patterns = read.filter((each) => 'matches' in each).filter(({ text }) => text !== '')
  const unreadable = read.filter((each) => 'message' in each)

  const tests = indexedFiles.flatMap((indexedFile) => indexedFile.tests)
  const matched = tests.filter((test) => patterns.every((pattern) => pattern.matches(test)))
  const inside = planSuite({ indexedFiles, matched, deps, rules })
  const errors = [
    ...unreadable,
    ...('problems' in inside ? inside.problems.map(({ message, site }) => ({ message, ...(site && { site }) })) : []),
    ...rules.flatMap((rule, index) => unusedRule(rule, index, indexedFiles)),
    ...(patterns.length > 0 && matched.length === 0 ? [noSelection(patterns, tests)] : []),
  ]
  return 'problems' in inside || errors.length > 0 ? { ok: false, errors } : publish(inside)
}

function publish<Data>(inside: SuitePlan): Plan<Data> {
  const tests = inside.order.map((test) => ({
    ...idOf(test),
    pulledIn: inside.selection.pulledIn.has(test),
    data: (test.node as TestWithData).data as Data,
  }))
  const made = Object.freeze({ ok: true, tests: Object.freeze(tests) } as const)
  insides.set(made, inside)
  return made
}

function readPattern(input: Validator): Pattern | PlanError {
  const text = (input.isRecord ? input.at('text') : input).string()
  try {
    return parsePattern(text, { origin: input.origin })
  } catch (error) {
    if (!isUserError(error)) throw error
    return { message: error.message }
  }
}

function unusedRule(rule: CheckedRule, index: number, indexedFiles: readonly IndexedFile[]): PlanError[] {
  if (indexedFiles.some((indexedFile) => holdsSubject(subjectsOf(rule), indexedFile))) return []
  return [{ message: unusedRuleError(rule, index, indexedFiles) }]
}

function noSelection(patterns: readonly Pattern[], tests: readonly Test[]): PlanError {
  const lines = [
    noMatchHeadline(patterns.length, tests.length),
    ...patterns.map(({ text }) => `  ${abbreviate(text, MAX_QUOTED)}`),
    ...describeNoMatch(patterns, tests),
  ]
  return { message: lines.join('\n') }
}
