import { availableParallelism } from 'node:os'
import { DURATION, type SettingSource, SWITCH } from '@aftertaste/coordinator/settings'
import { type FileName, keyOf } from '@aftertaste/core/model'
import { AftertasteError, count, groupBy } from '@aftertaste/core/util'
import { readConfigRules } from '@aftertaste/core/validate'
import { Detector, type DetectProgress, type FoundRule, rulesOf, type SerialSuite } from '@aftertaste/search'
import { type Detection, detectionJson, detectionLines, loadWarning } from './detect-report.ts'
import { readReset, readWorkers } from './flags.ts'
import { HostLab, type LabResult } from './host-lab.ts'
import { leftoverWarning } from './outside-state.ts'
import type { SearchState } from './progress.ts'
import type { SearchCall } from './protocol.ts'
import { checkCall, SearchRun, unlessStopped } from './search-run.ts'
import { isClean, runSerially } from './serial.ts'
import { checkWritable, newRules, writeRules } from './write-rules.ts'

/** Unless `--maxWorkers` is given: the most files that run at once, and the fewest workers of the last runs. */
const MOST_WORKERS = 8
const LEAST_WORKERS = 3

const ACTIVITIES: Record<DetectProgress['stage'], string> = {
  files: 'Finding what each file needs',
  order: 'Trying other orders of files',
  overlap: 'Forcing files to overlap',
  tests: 'Finding what each test needs',
  done: 'Preparing the last runs',
}

interface DetectFlags {
  readonly isFilesOnly: boolean
  readonly writes: boolean
  readonly budget: number | undefined
  readonly workers: number | undefined
}

/** `aftertaste detect`. `own` are the flags that only this command takes. */
export async function detect(call: SearchCall, own: SettingSource): Promise<void> {
  checkCall(call)
  const [isFilesOnly = false, writes = false, isJson] = [own.files, own.write, own.json].map((given) =>
    SWITCH.read(given ?? []),
  )
  const flags = {
    isFilesOnly,
    writes,
    budget: own.budget && DURATION.read(own.budget),
    workers: readWorkers(call.args),
  }
  const search = new SearchRun(new HostLab(call, { reset: readReset(own), isStrict: true }))
  const detection = await search.during(() => findRules(search, flags))
  if (!detection) {
    if (search.exitCode === undefined)
      throw new AftertasteError(
        'The budget ended before the suite had passed once, so nothing is known. Raise --budget.',
      )
    console.error('Stopped before the suite had passed once, so nothing is known.')
    process.exitCode = search.exitCode
    return
  }

  const { rules, checks } = detection
  const isRefused = checks.some(({ errors }) => errors.length > 0)
  let isWritten = false
  try {
    if (writes && rules.length > 0 && !isRefused && search.exitCode === undefined) {
      writeRules(search.lab.root, rules)
      isWritten = true
    }
  } finally {
    const report = { ...detection, writes, isWritten, isInterrupted: search.exitCode !== undefined }
    console.log(isJson ? detectionJson(report) : detectionLines(report).join('\n'))
  }
  process.exitCode = search.exitCode ?? (checks.every(isClean) && detection.findings.unexplained.length === 0 ? 0 : 1)
}

/** `undefined` if it is stopped before the suite has passed serially. */
async function findRules(
  search: SearchRun,
  { isFilesOnly, writes, budget, workers }: DetectFlags,
): Promise<Detection | undefined> {
  const { lab, progress } = search
  const timer = budget === undefined ? undefined : setTimeout(() => lab.stop(), budget).unref()
  progress.show(() => ({ activity: 'Starting the host' }))
  const hosted = await unlessStopped(lab.open())
  if (hosted && writes) checkWritable(hosted.root)
  const serial = hosted && (await unlessStopped(runSerially(search)))
  if (!serial) return undefined

  const { suite, evidence } = serial
  const sharesState = lab.reset !== undefined || !hosted.isReusable
  const detector = new Detector(evidence, suite, { isFilesOnly, sharesState, workers: workers ?? MOST_WORKERS })
  progress.show(() => stateOf(detector.progress()))
  const isComplete = (await unlessStopped(detector.run().then(() => true))) ?? false
  clearTimeout(timer)
  const findings = detector.findings()
  const rules = newRules(hosted.root, rulesOf(findings, suite.names))

  const checkWorkers = workers ?? Math.min(Math.max(availableParallelism() - 1, LEAST_WORKERS), MOST_WORKERS)
  const checks: LabResult[] = []
  if (search.exitCode === undefined) await unlessStopped(check(search, suite, rules, checkWorkers, checks))
  return {
    ...{ suite, findings, rules, checks, isComplete, isFilesOnly },
    workers: checkWorkers,
    flaky: suite.tests.filter((test) => evidence.flaky.has(test)),
    others: hosted.others,
    warnings: [leftoverWarning(search), loadWarning(lab, findings)].filter(({ length }) => length > 0),
    root: hosted.root,
    hasReset: lab.reset !== undefined,
    runs: lab.runs,
    duration: progress.elapsed,
  }
}

/** Runs the whole suite under `found`, starting its files in three different orders. Each result is added to `results`. */
async function check(
  { lab, progress }: SearchRun,
  suite: SerialSuite,
  found: readonly FoundRule[],
  workers: number,
  results: LabResult[],
): Promise<void> {
  await lab.resume()
  const ranks = new Map([...groupBy(suite.tests, keyOf).keys()].map((key, rank) => [key, rank]))
  const rankOf = (file: FileName): number => ranks.get(keyOf(file)) ?? ranks.size
  const files = (await lab.open()).files.toSorted((left, right) => rankOf(left) - rankOf(right))
  const orders = [files, files.toReversed(), [1, 0].flatMap((half) => files.filter((_, at) => at % 2 === half))]
  const rules = readConfigRules(found, 'the new rules').map((rule) => ({ ...rule, site: 'new' }))
  progress.show(() => ({
    activity: `Running the suite on ${count(workers, 'worker')}`,
    runsLeft: orders.length - results.length,
  }))
  for (const order of orders) results.push(await lab.perform({ type: 'parallel', files: order, rules, workers }))
}

function stateOf({ stage, settled, total, runsLeft }: DetectProgress): SearchState {
  const noun = { files: 'file', tests: 'test' }[stage as string]
  return {
    activity: ACTIVITIES[stage],
    detail: noun && `${settled} of ${count(total, noun)} settled`,
    runsLeft: runsLeft + 3,
  }
}
