import { type FileResult, type HostTestResult, workOf, worstOfBoth } from '../results.ts'
import { type LastRun, packRun } from './last-run.ts'
import { Namesakes, type StableName } from './namesakes.ts'

/** The failed tests of a file, or `all` if the file failed outside its tests. Never an empty list. */
export type Failures = 'all' | StableName[]

/** How long a file took, in milliseconds, to run how many tests. */
export interface Timing {
  duration: number
  ran: number
}

/** What is known of one file. */
export interface FileHistory {
  timing?: Timing | undefined
  failed?: Failures | undefined
  /**
   * Set if `failed` is `all` because a failure could not be traced to a test. It describes the failure, as a clause.
   */
  why?: string | undefined
  /** Set while a run that includes the file has started and not ended. */
  open?: true | undefined
  /** Set if the file's run was interrupted, or failed with no failure in any file. It describes how, as a clause. */
  suspect?: string | undefined
  /** Only if the file was in the last run. */
  last?: LastRun | undefined
  /** The file's results in the last run of the whole suite. */
  full?: LastRun | undefined
}

const RENAMED = 'a test that failed has been renamed or removed since'

/**
 * A file's history after a run. `results` are the file's results in that run. `isFiltered` is whether the host's own
 * filters may have left tests out.
 */
export function nextEntry(entry: FileHistory, results: readonly FileResult[], isFiltered: boolean): FileHistory {
  const result = results.reduce(worstOfBoth)
  const { note, tests, broken } = result
  // The run ended before the file loaded.
  if (tests.length === 0 && !note && !broken) return { ...entry, last: packRun(result) }
  // If every test was matched, a skipped test is declared as skipped, and could never pass to clear its failure.
  const isWhole = (note ? note.chosen >= tests.length : !isFiltered) && !tests.some((test) => test.isUnfinished)
  const known = missingTests(entry.failed, result).length > 0 ? { failed: 'all' as const, why: RENAMED } : entry
  // Part of a file can pass where the whole fails, as when one test leaves state that makes another's hook throw.
  const staysWhole = known.failed === 'all' && !isWhole
  return {
    timing: nextTiming(entry.timing, result),
    failed: broken || staysWhole ? 'all' : nextFailures(known.failed, tests),
    why: staysWhole ? known.why : undefined,
    last: packRun(result),
    full: entry.full,
  }
}

/** The recorded failures that a loaded file does not declare any more, or whose path has another number of tests. */
export function missingTests(known: Failures | undefined, { tests, note }: FileResult): StableName[] {
  if (!Array.isArray(known) || (tests.length === 0 && !note)) return []
  const namesakes = new Namesakes(tests)
  return known.filter((name) => !namesakes.find(name))
}

function nextTiming(known: Timing | undefined, result: FileResult): Timing | undefined {
  const { tests } = result
  const duration = workOf(result)
  const ran = tests.filter(didRun).length
  if (duration === undefined || ran === 0) return known
  // A partial run's timing is ignored. But a file may skip most of its tests every time, so a run with as many tests as
  // the recorded one counts too.
  return ran * 2 >= tests.length || ran >= (known?.ran ?? 0) ? { duration, ran } : known
}

function nextFailures(known: Failures | undefined, tests: readonly HostTestResult[]): Failures | undefined {
  const before = Array.isArray(known) ? known : []
  const hasFailed = ({ outcome, note }: HostTestResult): boolean =>
    outcome === 'failed' || note?.blockedBy !== undefined
  if (before.length === 0 && !tests.some(hasFailed)) return undefined
  const namesakes = new Namesakes(tests)
  const earlier = new Set(before.map((name) => namesakes.find(name)))
  const failed = tests
    .filter((test) => hasFailed(test) || (!didRun(test) && earlier.has(test)))
    .map((test) => namesakes.nameOf(test))
  return failed.length > 0 ? failed : undefined
}

function didRun({ outcome }: HostTestResult): boolean {
  return outcome === 'passed' || outcome === 'failed'
}
