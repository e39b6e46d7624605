import { type CheckedRule, type IndexedFile, type Scope, scopesAround, type Test } from '@aftertaste/core/model'
import { subjectsOf } from '@aftertaste/core/plan'

/**
 * An outermost scope that has a lock. Its locks and those of the blocks inside it are taken all at once, so that nested
 * locks cannot deadlock.
 */
export interface LockScope {
  readonly scope: Scope
  readonly names: Set<string>
  /** The selected tests that hold a lock, in running order. They never overlap. */
  readonly holders: Test[]
}

/**
 * If a rule gives any selected test a lock, the whole file is one lock scope, since that lock covers the file's hooks.
 */
export function lockScopesOf(
  indexedFile: IndexedFile,
  order: readonly Test[],
  rules: readonly CheckedRule[],
): LockScope[] {
  const locking = rules.filter((rule) => rule.lock).map((rule) => ({ names: rule.lock ?? [], ...subjectsOf(rule) }))
  const ruled = locking.filter(({ fileMatcher }) => fileMatcher.covers(indexedFile))
  if (ruled.length === 0 && !indexedFile.scopes.some((scope) => locksOf(scope).length > 0)) return []

  const byRules = (test: Test): readonly string[] =>
    ruled.flatMap(({ names, pattern }) => (pattern.matches(test) ? names : []))
  const isFileLocked = order.some((test) => byRules(test).length > 0)
  const lockScopes = new Map<Scope, LockScope>()
  for (const test of order) {
    const blocks = scopesAround(test).filter((scope) => locksOf(scope).length > 0)
    const names = [...byRules(test), ...blocks.flatMap(locksOf)]
    if (names.length === 0) continue
    const scope = isFileLocked ? indexedFile.root : (blocks.at(-1) as Scope)
    const lockScope = lockScopes.get(scope) ?? { scope, names: new Set(), holders: [] }
    lockScopes.set(scope, lockScope)
    lockScope.holders.push(test)
    for (const name of names) lockScope.names.add(name)
  }
  return [...lockScopes.values()]
}

function locksOf({ node }: Scope): readonly string[] {
  return (node.kind === 'block' && node.locks) || []
}
