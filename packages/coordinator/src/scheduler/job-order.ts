import { type CheckedRule, keyOf, type Test } from '@aftertaste/core/model'
import {
  arrange,
  behindGaps,
  type CrossFileDependency,
  cycleProblem,
  dependencyGraph,
  type Problem,
} from '@aftertaste/core/plan'
import { groupBy } from '@aftertaste/core/util'
import type { TestFileState } from '../suite/test-file.ts'
import { byLevel, type CleanUpPlan } from './clean-ups/job-plan.ts'
import type { JobQueue } from './jobs.ts'

/** One file's part of the common order of a job. */
export interface JobPart {
  /** All the files of the job. */
  readonly members: readonly TestFileState[]
  readonly order: readonly Test[]
  /** The clean-ups in `order` that must ask before they start. */
  readonly deferred: readonly Test[]
  /** The file's skipped tests through which order must not carry over to their dependants. */
  readonly unordered: readonly Test[]
  /** The tests in the job that a dependency of this file waits for indirectly, through targets that do not run. */
  behind(dependency: CrossFileDependency): (readonly [TestFileState, Test])[]
}

/**
 * Finds one order for the selected tests of loaded files that need each other, or have `cleanUps` to plan. Each file runs its tests one after
 * another, so orders chosen separately could deadlock even where the tests themselves have no cycle.
 */
export function orderJob(
  testFiles: readonly TestFileState[],
  { neededTests, prerequisites }: JobQueue,
  rules: readonly CheckedRule[],
  cleanUps: CleanUpPlan | undefined,
): Map<TestFileState, JobPart> | Problem {
  const gaps = testFiles.flatMap((testFile) => [...prerequisites.waitsOf(testFile)]).flatMap((wait) => [...wait.gaps])
  const involved = [...new Set([...testFiles, ...gaps])].filter((testFile) => testFile.isLoaded)
  const { graph } = dependencyGraph(
    involved.map(({ knownTests }) => knownTests.indexedFile),
    rules,
  )
  const problem = cycleProblem(graph)
  if (problem) return problem

  const homes = new Map(
    testFiles.flatMap((testFile) => {
      const { tests } = neededTests.selectedIn(testFile)
      return testFile.hostOrder.filter((test) => tests.has(test)).map((test) => [test, testFile] as const)
    }),
  )
  for (const [cleanUp, awaited] of cleanUps?.awaited ?? [])
    graph.addImplied(
      cleanUp,
      awaited.filter((test) => homes.has(test)),
    )
  const arranged = arrange(graph, [...homes.keys()])
  const orders = groupBy(cleanUps ? byLevel(arranged, graph, cleanUps) : arranged, keyOf)
  const partOf = (testFile: TestFileState): JobPart => ({
    members: testFiles,
    order: orders.get(keyOf(testFile.file)) ?? [],
    deferred: [...(cleanUps?.deferred ?? [])].filter((test) => homes.get(test) === testFile),
    unordered: [...graph.unordered].filter((test) => keyOf(test) === keyOf(testFile.file)),
    behind(dependency) {
      const searched = involved.filter((other) => other !== testFile && dependency.fileMatcher.covers(other.file))
      const idle = searched.flatMap((other) =>
        other.knownTests.matchesOf(dependency).tests.filter((test) => !neededTests.runs(other, test)),
      )
      return behindGaps(graph, idle, (test) => homes.has(test)).tests.map((test) => [
        homes.get(test) as TestFileState,
        test,
      ])
    },
  })
  return new Map(testFiles.map((testFile) => [testFile, partOf(testFile)]))
}
