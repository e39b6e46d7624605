import {
  type CheckedRule,
  type IndexedFile,
  type Lock,
  type Marks,
  mergeLocks,
  type Scope,
  scopesAround,
  type Test,
} from '@aftertaste/core/model'
import { lockMarksOf, lockRulesOf, subjectsOf } from '@aftertaste/core/plan'
import type { LockRequest } from '@aftertaste/core/schedule'
import { groupBy } from '@aftertaste/core/util'

/**
 * An outermost scope that has a lock or runs alone. Its locks and those of the scopes inside it are taken all at once,
 * and before it runs alone, so that nesting cannot deadlock.
 */
export interface LockScope {
  readonly scope: Scope
  readonly locks: readonly LockRequest[]
}

/** What the selected tests of one file hold while they run. */
export interface LockPlan {
  readonly lockScopes: readonly LockScope[]
  /** The outermost scopes that run alone. */
  readonly aloneScopes: readonly Scope[]
  /** The tests that hold a lock or run alone. */
  readonly holders: ReadonlyMap<Test, Marks>
  /** Chains of steps, which keep the file's concurrent tests from overlapping where they must not. */
  readonly chains: readonly (readonly Test[][])[]
}

const NO_LOCKS: LockPlan = { lockScopes: [], aloneScopes: [], holders: new Map(), chains: [] }

/** What a rule gives any selected test, the whole file holds, since a rule covers the file's hooks. */
export function planLocks(indexedFile: IndexedFile, order: readonly Test[], rules: readonly CheckedRule[]): LockPlan {
  const lockRules = lockRulesOf(indexedFile, rules)
  if (lockRules.length === 0 && !indexedFile.scopes.some(isLocking)) return NO_LOCKS

  const holders = new Map(
    order.map((test) => [test, lockMarksOf(test, lockRules)] as const).filter(([, { locks, alone }]) => locks || alone),
  )
  const applied = lockRules.filter((rule) => order.some((test) => subjectsOf(rule).pattern.matches(test)))
  const outermost = (test: Test, isWanted: (scope: Scope) => boolean, isByRule: boolean): Scope =>
    isByRule ? indexedFile.root : (scopesAround(test).findLast(isWanted) as Scope)
  const locked = [...holders.keys()].filter((test) => holders.get(test)?.locks)
  const byScope = groupBy(locked, (test) => outermost(test, isLocking, applied.length > 0))
  const alone = new Set([...holders.keys()].filter((test) => holders.get(test)?.alone))
  const isFileAlone = applied.some((rule) => rule.alone)
  const excludesOthers = (test: Test): boolean => Boolean(holders.get(test)?.locks?.some(({ shared }) => !shared))
  return {
    lockScopes: Array.from(byScope, ([scope, tests]) => ({
      scope,
      locks: requestsFor(tests.flatMap((test) => holders.get(test)?.locks ?? [])),
    })),
    aloneScopes: [...new Set(Array.from(alone, (test) => outermost(test, isAlone, isFileAlone)))],
    holders,
    chains: [
      ...Array.from(byScope.values(), (tests) => stepsAround(tests, excludesOthers)),
      ...(alone.size > 0 ? [stepsAround(order, (test) => alone.has(test))] : []),
    ],
  }
}

function requestsFor(locks: readonly Lock[]): LockRequest[] {
  const hasSharer = ({ name }: Lock): boolean => locks.some((each) => each.shared && each.name === name)
  return mergeLocks(locks).map((lock) => (!lock.shared && hasSharer(lock) ? { ...lock, isSole: true } : lock))
}

/** Splits `tests` into steps. Each test that `isSingle` is a step by itself, and those between two such are one step. */
export function stepsAround(tests: readonly Test[], isSingle: (test: Test) => boolean): Test[][] {
  const steps: Test[][] = [[]]
  for (const test of tests) {
    if (isSingle(test)) steps.push([test], [])
    else steps.at(-1)?.push(test)
  }
  return steps
}

export function isAlone({ node }: Scope): boolean {
  return node.alone === true
}

function isLocking(scope: Scope): boolean {
  return isAlone(scope) || scope.node.locks !== undefined
}
