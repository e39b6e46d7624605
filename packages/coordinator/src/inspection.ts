import { positionsOf } from '@aftertaste/core/model'
import type { Inspection } from './command.ts'
import { STOPPED } from './results.ts'
import type { RunOptions } from './run-options.ts'
import type { ProbeRequest } from './suite/probe-request.ts'
import type { FileSelection } from './suite/select-files.ts'
import type { Suite } from './suite/suite.ts'
import type { TestFileState } from './suite/test-file.ts'
import { probesForRules, unusedRules } from './suite/unused-rules.ts'

type Load = (probes: ProbeRequest) => Promise<void>

/** Loads the files that a run would, and runs no test. */
export async function inspect(
  suite: Suite,
  selection: FileSelection,
  options: RunOptions,
  load: Load,
): Promise<Inspection> {
  const { host, root, settings, passWithNoTests, shard, isNarrowed } = options
  const matched = new Set(await selection.narrowToInspect())
  const testFiles = (): TestFileState[] => inspected(suite, [...matched, ...selection.misread])
  const unloaded = (): TestFileState[] => testFiles().filter((testFile) => !testFile.isLoaded && !testFile.failure)
  await load({ list: unloaded })
  if (![...matched, ...selection.misread].some((testFile) => testFile.holdsMatch)) {
    for (const testFile of selection.skipped) matched.add(testFile)
    await load({ list: unloaded })
  }
  const forRules = probesForRules(suite, options)
  await load({ ...forRules, list: () => [...forRules.list(), ...unloaded()] })
  for (const testFile of selection.misread) matched.add(testFile)
  const loaded = testFiles().filter((testFile) => !testFile.failure)
  return {
    host,
    root,
    settings,
    passWithNoTests,
    isNarrowed,
    files: loaded.map((testFile) => ({
      tree: testFile.tree,
      matched: matched.has(testFile) ? positionsOf(testFile.matchedTests.tests) : [],
    })),
    suite: suite.testFiles.map(({ file: { file, project } }) => ({ file, project })),
    broken: testFiles().flatMap(({ failure, result, file: { file, project } }) =>
      failure ? (result ?? { file, project, broken: true, errors: [STOPPED], tests: [] }) : [],
    ),
    problems: unusedRules(suite, options, []),
    excluded: shard ? [] : selection.excluded.map(({ file, project }) => ({ file, project })),
    notes: selection.notes,
    doubts: [...matched].flatMap((testFile) => {
      const why = selection.whyKept(testFile)
      return why ? { file: testFile.file.file, project: testFile.file.project, why } : []
    }),
  }
}

/** `testFiles`, the files that their dependencies cover and those with their clean-ups, transitively. The list grows as files are loaded. */
function inspected(suite: Suite, testFiles: readonly TestFileState[]): TestFileState[] {
  const reached = new Set(testFiles)
  for (const testFile of reached) {
    for (const dependency of testFile.isLoaded ? suite.dependenciesOf(testFile) : []) {
      for (const other of suite.coveredBy(dependency.fileMatcher)) reached.add(other)
    }
    for (const other of suite.cleanUps.cleanersOf(testFile)) reached.add(other)
  }
  return [...reached]
}
