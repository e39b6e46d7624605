import { type DeclaredNode, keyOf, sketchedTests } from '@aftertaste/core/model'
import { lockMarksOf, lockRulesOf } from '@aftertaste/core/plan'
import type { SketchCache } from '../cache/sketches.ts'
import type { OtherFile } from '../host.ts'
import type { FileResult } from '../results.ts'
import { targetKeyOf } from '../suite/known-tests.ts'
import type { FileSelection } from '../suite/select-files.ts'
import type { Suite } from '../suite/suite.ts'
import type { Accounts, CheckedDependency } from './accounts.ts'

type Asked = Omit<Accounts, 'results' | 'hasOtherFailure'>

/** What the run was asked for. A file whose worker stopped is not due, as it is reported as a failure already. */
export function askedOf(suite: Suite, selection: FileSelection, sketches: Pick<SketchCache, 'read'>): Asked {
  const whole = new Set(
    selection.due
      .filter(({ criteria }) => !criteria.failed && !criteria.cleanUpsElsewhere)
      .map(({ file }) => keyOf(file)),
  )
  const byOtherRunner = new Map(
    selection.others.filter(({ kind }) => kind === 'runner').map((other) => [keyOf(other), other]),
  )
  return {
    due: [
      ...selection.due.filter((testFile) => !testFile.isLost).map(({ file }) => file),
      // Another runner may drop files as it likes.
      ...selection.others.filter(({ kind }) => kind !== 'runner'),
    ],
    patterns: suite.patterns,
    rules: suite.settings.rules,
    isAskedWhole: (name) => whole.has(keyOf(name)),
    isRun(result) {
      const other = byOtherRunner.get(keyOf(result))
      return other ? hasWrittenTest(result, other, sketches) : !result.isTypeCheck
    },
    locksIn(name) {
      const testFile = suite.find(name)
      if (!testFile?.hasReported) return []
      const { scopes, tests } = testFile.knownTests.indexedFile
      const rules = lockRulesOf(name, suite.settings.rules)
      const isDeclared = scopes.some(({ node }) => node.locks || node.alone)
      return rules.length > 0 || isDeclared ? tests.map((test) => lockMarksOf(test, rules)) : []
    },
    dependencies: checkedDependenciesOf(suite),
  }
}

/** The names of the tests in `nodes` that are written out in the source. */
export function writtenNames(nodes: readonly DeclaredNode[]): string[] {
  return [...sketchedTests(nodes)].flatMap(({ node }) => (node.open ? [] : node.name))
}

/**
 * Whether the result has a test that is written in the source. A linter names its results after its rules or the file.
 */
function hasWrittenTest({ tests }: FileResult, { path }: OtherFile, sketches: Pick<SketchCache, 'read'>): boolean {
  const names = new Set(writtenNames(sketches.read(path).children))
  return tests.some((test) => names.has(test.path.at(-1) ?? ''))
}

function checkedDependenciesOf(suite: Suite): CheckedDependency[] {
  return suite.loadedDependencies
    .filter((dependency) => suite.pulls(dependency))
    .map((dependency) => ({
      dependency,
      key: targetKeyOf(dependency),
      targets: () =>
        suite
          .coveredBy(dependency.fileMatcher)
          .flatMap((testFile) => (testFile.isLoaded ? testFile.knownTests.matchesOf(dependency).tests : [])),
    }))
}
