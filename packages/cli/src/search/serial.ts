import type { ExperimentPlan } from '@aftertaste/coordinator/experiment'
import { workOf } from '@aftertaste/coordinator/results'
import { compareFiles, type FileName, keyOf, type TestId } from '@aftertaste/core/model'
import { AftertasteError, addAll, groupBy } from '@aftertaste/core/util'
import { Evidence, REPEATS, type SerialSuite, TestNames } from '@aftertaste/search'
import type { HostLab, LabResult } from './host-lab.ts'
import { checkState } from './outside-state.ts'
import type { SearchRun } from './search-run.ts'
import { failureLines } from './wording.ts'

/** The orders of files that the host may have when it runs serially. Its own changes with its cache, so it comes last. */
async function serialOrders(lab: HostLab): Promise<(readonly FileName[])[]> {
  const { files, keepsOrder } = await lab.open()
  const byPath = files.toSorted(compareFiles)
  return keepsOrder || byPath.every((file, at) => file === files[at]) ? [files] : [byPath, files]
}

export function wholeFiles(
  files: readonly FileName[],
  tests: 'host' | 'declared' | 'reversed',
): ExperimentPlan & { type: 'serial' } {
  return { type: 'serial', files: files.map((file) => ({ ...file, tests })) }
}

export function isClean({ failed, files, errors, strayErrors }: LabResult): boolean {
  return failed.size + errors.length + strayErrors.length === 0 && !files.some(({ broken }) => broken)
}

/** Every test of the files that ran, skipped ones included. */
export function namesIn(lab: HostLab, ...results: readonly LabResult[]): TestNames {
  const tests = results.flatMap(({ files }) => files.flatMap((file) => file.tests.map((test) => lab.find(test))))
  return new TestNames([...new Set(tests)], lab.unsteady)
}

/** The tests that ran, in their order, but with those of one file together. */
export function testsThatRan({ order, passed, failed }: LabResult): TestId[] {
  return [
    ...groupBy(
      order.filter((test) => passed.has(test) || failed.has(test)),
      keyOf,
    ).values(),
  ].flat()
}

/** Finds an order in which the suite passes serially, or throws. */
export async function runSerially(search: SearchRun): Promise<{ suite: SerialSuite; evidence: Evidence }> {
  const { lab, progress } = search
  const evidence = new Evidence(lab)
  const orders = await serialOrders(lab)
  if (lab.reset === undefined) {
    // This comes first, since a run in order may leave all that any test needs.
    progress.show(() => ({ activity: 'Checking that no state outlives a run' }))
    const backwards = wholeFiles(orders[0]?.toReversed() ?? [], 'reversed')
    addAll(evidence.flaky, await checkState(search, backwards, await lab.perform(backwards)))
  }
  progress.show(() => ({ activity: 'Running the suite serially' }))
  const failures: { results: LabResult[]; steady: TestId[] }[] = []
  for (const files of orders) {
    const plan = wholeFiles(files, 'declared')
    const results = [await lab.perform(plan)]
    while (results.length < REPEATS && !results.some(isClean)) results.push(await lab.perform(plan))
    const failed = new Set(results.flatMap((result) => [...result.failed]))
    const steady = [...failed].filter((test) => !results.some(({ passed }) => passed.has(test)))
    const sound = results.findLast((result) => isClean({ ...result, failed: new Set() }))
    if (!sound || steady.length > 0) {
      failures.push({ results, steady })
      continue
    }
    if (sound.unusedRules.length > 0) throw new AftertasteError(sound.unusedRules.join('\n\n'))
    lab.expect(sound.duration)
    addAll(evidence.flaky, [...failed, ...(lab.reset === undefined ? await checkState(search, plan, sound) : [])])
    const suite = suiteOf(lab, sound)
    for (let run = lab.reset === undefined ? 2 : 1; run > 0; run--) evidence.record(suite.tests, sound.passed)
    return { suite, evidence }
  }
  const [{ results, steady }] = failures.sort((left, right) => left.steady.length - right.steady.length) as [
    (typeof failures)[0],
  ]
  throw new AftertasteError(
    [
      'The suite fails when it runs serially, and detect starts from one that passes:',
      ...failureLines(results.at(-1) as LabResult, (test) => steady.includes(lab.find(test))),
      'Fix that, or leave those files out. If the suite needs flags, such as a sequencer, pass them to detect too.',
      ...(lab.reset === undefined
        ? ['If it needs a fresh database or folder, pass --reset with a command that makes one.']
        : []),
    ].join('\n'),
  )
}

function suiteOf(lab: HostLab, result: LabResult): SerialSuite {
  const { files, declaredOrder, declaredLocks } = result
  const tests = testsThatRan(result)
  if (tests.length === 0)
    throw new AftertasteError('No test ran, so there is nothing to detect. Check the paths and filters.')
  const durations = new Map(files.map((file) => [keyOf(file), workOf(file) ?? 0]))
  return {
    tests,
    names: namesIn(lab, result),
    durationOf: (file) => durations.get(keyOf(file)) ?? 0,
    declaredOrder,
    declaredLocks,
  }
}
