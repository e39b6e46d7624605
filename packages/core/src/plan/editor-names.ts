import { scopesAround, type Test } from '../model/index.ts'
import { escapeRegExp } from '../util/index.ts'

/** Each hidden group doubles the names to try, so past this many the inner ones count as seen. */
const MAX_HIDDEN = 6
/** A filter that leaves a group out by its name would let the group in without that name. No editor writes one. */
const NEGATION = /\(\?<?!|\[\^/

/**
 * Whether the host's `-t` matches a test under a name that an editor may have for it. Editors that read the source know
 * only `describe`, so they leave `sequentialGroup` and `inOrderGroup` out of a name. `separators` are what may join names.
 */
export function matchesEditorName(test: Test, filter: RegExp, separators: readonly string[]): boolean {
  if (NEGATION.test(filter.source)) return false
  let paths: string[][] = [[]]
  for (const { node } of scopesAround(test).toReversed()) {
    if (node.kind !== 'group') continue
    const mayBeHidden = node.order && !node.isDescribe && paths.length < 2 ** MAX_HIDDEN
    paths = [...paths.map((path) => [...path, node.name]), ...(mayBeHidden ? paths : [])]
  }
  return paths.slice(1).some((path) => matchesPath([...path, test.node.name], filter, separators))
}

/**
 * The filter to use on one file's tests in place of `filter`. It is `undefined` unless `filter` matches no test by its
 * real name, and some by an editor's.
 */
export function editorFilter(
  tests: readonly Test[],
  filter: RegExp,
  separators: readonly string[],
): RegExp | undefined {
  if (tests.some(({ path }) => matchesPath(path, filter, separators))) return undefined
  const names = tests
    .filter((test) => matchesEditorName(test, filter, separators))
    .flatMap(({ path }) => separators.map((separator) => escapeRegExp(path.join(separator))))
  return names.length > 0 ? new RegExp(`^(?:${names.join('|')})$`) : undefined
}

function matchesPath(path: readonly string[], filter: RegExp, separators: readonly string[]): boolean {
  return separators.some((separator) => path.join(separator).search(filter) >= 0)
}
