import { keyOf } from '@aftertaste/core/names'
import type { Reach } from '@aftertaste/core/reach'
import type { TreeNode } from '@aftertaste/core/tree'
import type { SketchCache } from '../cache/sketches.ts'
import type { OtherFile } from '../host.ts'
import type { FileResult } from '../results.ts'
import { keyOfLink } from '../suite/outline.ts'
import type { Suite } from '../suite/suite.ts'
import type { Accounts, Dependency } from '../summary/accounts.ts'
import type { Scope } from './scope.ts'

type Asked = Omit<Accounts, 'results' | 'hasOtherFailure'>

/** What the run was asked for. A file whose worker stopped is not due, as it is reported as a failure already. */
export function askedOf(suite: Suite, scope: Scope, sketches: Pick<SketchCache, 'read'>): Asked {
  const whole = new Set(scope.due.filter(({ criteria }) => !criteria.failed).map(({ file }) => keyOf(file)))
  const unsteered = new Map(scope.others.filter(({ kind }) => kind === 'runner').map((other) => [keyOf(other), other]))
  return {
    due: [
      ...scope.due.filter((entry) => !entry.isLost).map(({ file }) => file),
      // Another runner may drop files as it likes.
      ...scope.others.filter(({ kind }) => kind !== 'runner'),
    ],
    patterns: suite.patterns,
    rules: suite.settings.rules,
    isAskedWhole: (name) => whole.has(keyOf(name)),
    isRun(result) {
      const other = unsteered.get(keyOf(result))
      return other ? hasWrittenTest(result, other, sketches) : !result.isTypeCheck
    },
    dependencies: dependenciesOf(suite),
  }
}

/** The names of the tests in `nodes` that are written out in the source. */
export function writtenNames(nodes: readonly TreeNode[]): string[] {
  return nodes.flatMap((node) =>
    node.kind !== 'test' ? writtenNames(node.children) : 'open' in node && node.open ? [] : node.name,
  )
}

/** A linter's results are named after its rules, or after the file. */
function hasWrittenTest({ tests }: FileResult, { path }: OtherFile, sketches: Pick<SketchCache, 'read'>): boolean {
  const names = new Set(writtenNames(sketches.read(path).children))
  return tests.some((test) => names.has(test.path.at(-1) ?? ''))
}

function dependenciesOf(suite: Suite): Dependency[] {
  const links = suite.entries.flatMap((entry) => (entry.isLoaded ? suite.linksOf(entry) : []))
  return links
    .filter((link) => suite.pulls(link))
    .map((link) => ({
      link,
      key: keyOfLink(link),
      targets: () =>
        suite
          .coveredBy(link.reach as Reach)
          .flatMap((entry) => (entry.isLoaded ? entry.outline.matchesOf(link).tests : [])),
    }))
}
