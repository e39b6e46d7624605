import {
  type AfterType,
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
import {
  holdsSubject,
  planSuite,
  type SuitePlan,
  subjectsOf,
  unknownNameError,
  unusedRuleError,
} from '../plan/index.ts'
import { abbreviate, isUserError, MAX_QUOTED } from '../util/index.ts'
import { readRules, Validator } from '../validate/index.ts'
import { readTree, type TestWithData } from './read-tree.ts'
import type { Tree } from './tree.ts'

/** A rule, as in the config. It needs `after`, `sequential` or both. */
export interface Rule {
  readonly tests: string | Selector
  readonly after?: string | Selector | undefined
  readonly type?: AfterType | undefined
  readonly sequential?: DependencyType | 'InOrder' | undefined
}

/** A rule under which each entry, a glob or a selector, waits for the one before it. */
export interface SequenceRule {
  readonly sequence: readonly (string | Selector)[]
  readonly type?: DependencyType | undefined
}

export interface PlanOptions {
  /** A test must match all of them. With none, every test is selected. */
  readonly patterns?: readonly (string | Pattern)[] | undefined
  /** Whether selecting a test pulls in its prerequisites and clean-ups. Default: true. */
  readonly deps?: boolean | undefined
  readonly rules?: readonly (Rule | SequenceRule)[] | undefined
}

export interface PlannedTest<Data = unknown> extends TestId {
  /** The test is in the plan only because a matched test needs it, or as a clean-up. */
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

const suitePlans = new WeakMap<object, SuitePlan>()

/**
 * Internal: the `SuitePlan` behind a result of `plan`, or `undefined` for any other object. Its `order` lines up with
 * the result's `tests`, index by index.
 */
export function insideOf(made: object): SuitePlan | undefined {
  return suitePlans.get(made)
}

/**
 * Selects and orders the tests of a tree. Problems that would fail a run, such as a cycle, are returned as `errors`.
 * Arguments of the wrong shape throw.
 */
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
  const suitePlan = planSuite({ indexedFiles, matched, deps, rules })
  const errors = [
    ...unreadable,
    ...('problems' in suitePlan
      ? suitePlan.problems.map(({ message, site }) => ({ message, ...(site && { site }) }))
      : []),
    ...rules.flatMap((rule) => unusedRule(rule, indexedFiles)),
    ...(patterns.length > 0 && matched.length === 0 ? [noSelection(patterns, tests)] : []),
  ]
  return 'problems' in suitePlan || errors.length > 0 ? { ok: false, errors } : publish(suitePlan)
}

function publish<Data>(suitePlan: SuitePlan): Plan<Data> {
  const tests = suitePlan.order.map((test) => ({
    ...idOf(test),
    pulledIn: suitePlan.selection.pulledIn.has(test),
    data: (test.node as TestWithData).data as Data,
  }))
  const made = Object.freeze({ ok: true, tests: Object.freeze(tests) } as const)
  suitePlans.set(made, suitePlan)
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

function unusedRule(rule: CheckedRule, indexedFiles: readonly IndexedFile[]): PlanError[] {
  const subjects = subjectsOf(rule)
  const searched = indexedFiles.filter(subjects.fileMatcher.covers)
  const unknown =
    searched.length > 0 && rule.tests.name
      ? unknownNameError(
          rule,
          searched.flatMap(({ tests }) => tests),
        )
      : []
  if (unknown.length > 0) return unknown.map((message) => ({ message }))
  return searched.some((each) => holdsSubject(subjects, each)) ? [] : [{ message: unusedRuleError(rule, indexedFiles) }]
}

function noSelection(patterns: readonly Pattern[], tests: readonly Test[]): PlanError {
  const lines = [
    noMatchHeadline(patterns.length, tests.length),
    ...patterns.map(({ text }) => `  ${abbreviate(text, MAX_QUOTED)}`),
    ...describeNoMatch(patterns, tests),
  ]
  return { message: lines.join('\n') }
}
