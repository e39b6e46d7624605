import { makeRequest } from '@aftertaste/coordinator/command'
import type { ExperimentPlan } from '@aftertaste/coordinator/experiment'
import { type Given, type SettingSource, SWITCH, settingsFrom } from '@aftertaste/coordinator/settings'
import { compareFiles, type FileName, keyOf, type TestId } from '@aftertaste/core/model'
import { AftertasteError, count } from '@aftertaste/core/util'
import { Bisector, Evidence } from '@aftertaste/search'
import { run } from '../run.ts'
import { type BisectReport, bisectLines } from './bisect-report.ts'
import { findTarget } from './bisect-target.ts'
import { readReset } from './flags.ts'
import { HostLab, type LabResult } from './host-lab.ts'
import { checkState, leftoverWarning } from './outside-state.ts'
import type { SearchCall } from './protocol.ts'
import { runReset } from './reset.ts'
import { checkCall, SearchRun, unlessStopped } from './search-run.ts'
import { namesIn, testsThatRan, wholeFiles } from './serial.ts'
import { failureLines, timeOf } from './wording.ts'

/** `aftertaste bisect`. `own` are the flags that only this command takes. */
export async function bisect(call: SearchCall, own: SettingSource): Promise<void> {
  checkCall(call)
  const { patterns } = settingsFrom([call.flags])
  const [pattern] = patterns
  const reset = readReset(own)
  if (!pattern) throw new AftertasteError("aftertaste bisect needs the test to explain, as in -p 'updates an article'.")
  if (SWITCH.read(own.replay ?? [])) {
    if (reset !== undefined) await runReset(reset)
    makeRequest({ replay: pattern })
    return run(call.host, call.flags, { args: call.args, how: 'run' })
  }

  // The pattern names the test. It must not narrow the suite around it.
  const flags = { ...call.flags, pattern: undefined }
  const search = new SearchRun(new HostLab({ ...call, flags }, { reset, isStrict: false }))
  const report = await search.during(() => unlessStopped(explain(search, call, patterns)))
  const lines = report ? bisectLines(report) : ['Stopped before anything was known.']
  const hasCause = report?.answer?.is === 'dependent' || report?.answer?.is === 'broken'
  const warning = report?.answer?.is === 'unaffected' ? leftoverWarning(search) : []
  console.log(
    [...lines, ...warning, '', `${count(search.lab.runs, 'run')} in ${timeOf(search.progress.elapsed)}.`].join('\n'),
  )
  process.exitCode = search.exitCode ?? (hasCause ? 0 : 1)
}

async function explain(search: SearchRun, call: SearchCall, patterns: readonly Given[]): Promise<BisectReport> {
  const { lab, progress } = search
  progress.show(() => ({ activity: 'Running the test alone' }))
  const { files, keepsOrder } = await lab.open()
  const { target, listing, isAlone } = await findTarget(lab, files, patterns, call)
  const alonePlan: ExperimentPlan = { type: 'serial', files: [{ ...target, tests: [target.position] }] }
  const alone = isAlone ? listing : await lab.perform(alonePlan)

  progress.show(() => ({ activity: 'Running it in order' }))
  const passesAlone = alone.passed.has(target)
  const tryOrders = (isFixed: boolean, tests: 'host' | 'declared'): Promise<LabResult> =>
    runInOrder(
      lab,
      ordersUpTo(target, files, isFixed).map((order) => wholeFiles(order, tests)),
      (passed) => passed.has(target) !== passesAlone,
    )
  let inOrder = await tryOrders(keepsOrder, 'host')
  // A shuffle may have put the test ahead of what it needs.
  if (!passesAlone && !inOrder.passed.has(target) && (keepsOrder || isShuffled(testsThatRan(inOrder))))
    inOrder = await tryOrders(false, 'declared')
  const ran = testsThatRan(inOrder)
  // The test has not run if its file did not load.
  const order = ran.includes(target) ? ran : [...ran, target]
  const evidence = new Evidence(lab)
  evidence.record([target], alone.passed)
  evidence.record(order, inOrder.passed)

  const bisector = new Bisector(evidence, order, target)
  progress.show(() => ({
    activity: 'Bisecting',
    detail: `${count(bisector.suspects.length, 'earlier test')} left`,
    runsLeft: bisector.runsLeft,
  }))
  const answer = await unlessStopped(bisector.run())
  if (answer?.is === 'flaky' && lab.reset === undefined) await checkState(search, alonePlan, alone)
  const own = alone.files.filter((file) => keyOf(file) === keyOf(target))
  return {
    ...{ call, target, answer, order },
    suspects: bisector.suspects,
    reset: lab.reset,
    names: namesIn(lab, inOrder, listing),
    errors: failureLines({ ...alone, files: own }, (test) => lab.find(test) === target).slice(1),
  }
}

/** Runs each of the plans, until a run `differs`. Resolves with the last result. */
async function runInOrder(
  lab: HostLab,
  [plan, ...others]: readonly ExperimentPlan[],
  differs: (passed: ReadonlySet<TestId>) => boolean,
): Promise<LabResult> {
  const result = await lab.perform(plan as ExperimentPlan)
  if (result.files.length === 0)
    throw new AftertasteError(['Cannot run the suite in order:', ...failureLines(result)].join('\n'))
  lab.expect(result.duration)
  return others.length === 0 || differs(result.passed) ? result : runInOrder(lab, others, differs)
}

/**
 * The orders to try, each of which ends with the target's file. Left to themselves, both hosts start with the files that
 * failed last time, so the order that showed the fault may be gone.
 */
function ordersUpTo(target: TestId, files: readonly FileName[], keepsOrder: boolean): FileName[][] {
  const isOwn = (file: FileName): boolean => keyOf(file) === keyOf(target)
  const byPath = files.toSorted(compareFiles)
  const ownLast = byPath.toSorted((left, right) => Number(isOwn(left)) - Number(isOwn(right)))
  const orders = (keepsOrder ? [files] : [files, byPath, ownLast]).map((order) =>
    order.slice(0, order.findIndex(isOwn) + 1),
  )
  return [...new Map(orders.map((order) => [order.map(keyOf).join(), order])).values()]
}

function isShuffled(tests: readonly TestId[]): boolean {
  return tests.some((test, at) => {
    const next = tests[at + 1]
    return next && keyOf(next) === keyOf(test) && next.position < test.position
  })
}
