import { type FileName, nameOfTest, type Place } from '@aftertaste/core/model'
import { isStop } from '@aftertaste/core/protocol'
import { abbreviate, count, groupBy } from '@aftertaste/core/util'
import { type FileResult, type HostTestResult, testsWhere } from '../results.ts'
import { comparePlaces, type Failure, failuresIn } from './failures.ts'
import { type CommandLine, currentLaunch } from './launch.ts'
import { MAX_LISTED } from './lists.ts'
import { type RerunContext, Reruns } from './rerun.ts'

export interface SummaryContext extends RerunContext {
  /** The files whose worker stopped. */
  readonly lost?: readonly Place[]
  /** The warnings of the whole run. A file's own warnings are in its result. */
  readonly warnings?: readonly string[]
  /** The tests that failed in this filtered run, and passed in the last run of the whole suite. */
  readonly passedInFull?: readonly HostTestResult[]
  readonly launch?: CommandLine
}

const MAX_FAILURES = 40
const MAX_REASONS = 5
/** The most tests listed under all headings of one kind. */
const MAX_LISTED_IN_ALL = 40
const MAX_NAME = 200

/** The lines of the summary, which adds what the host's reporters cannot show. Empty if there is nothing to add. */
export function summarize(files: readonly FileResult[], context: SummaryContext): string[] {
  const noted = testsWhere(files, ({ note }) => note)
  const pulledIn = noted.filter((test) => test.note?.pulledIn)
  const cleanUps = pulledIn.filter((test) => test.note?.cleanUp).length
  return [
    ...failureLines(files, context),
    ...skipLines(noted),
    ...warningLines([...(context.warnings ?? []), ...files.flatMap(({ note }) => note?.warnings ?? [])]),
    ...pulledInLines(pulledIn.length - cleanUps, 'prerequisite'),
    ...pulledInLines(cleanUps, 'clean-up'),
  ]
}

function pulledInLines(amount: number, role: string): string[] {
  return amount > 0 ? [`${count(amount, 'test')} pulled in as ${amount === 1 ? `a ${role}` : `${role}s`}.`] : []
}

function failureLines(files: readonly FileResult[], context: SummaryContext): string[] {
  const failures = failuresIn(files, context.lost ?? [])
  if (failures.length === 0) return []
  const reruns = new Reruns(files, context, context.launch ?? currentLaunch(context.host))
  const worst = new Set(failures.toSorted((a, b) => b.blocked.length - a.blocked.length).slice(0, MAX_FAILURES))
  const shown = failures.filter((failure) => worst.has(failure))
  const room = roomFor(shown.filter(({ blocked }) => blocked.length > 0).length)
  const rest = failures.filter((failure) => !worst.has(failure))
  return [
    ...shown.flatMap((failure) => [
      `Failed: ${show(failure.place)}`,
      ...blockedLines(failure, room).map((line) => `  ${line}`),
      `rerun: ${reruns.commandFor(failure.place)}`,
    ]),
    ...(rest.length > 0 ? [`${leftOut(rest)} To run all that failed: ${reruns.lastFailed()}`] : []),
    ...bisectLines(context.passedInFull ?? [], reruns),
  ]
}

function bisectLines(tests: readonly HostTestResult[], reruns: Reruns): string[] {
  const [first] = tests.toSorted(comparePlaces)
  const command = first && reruns.bisect(first)
  if (!command) return []
  return [
    `${show(first)} passed in the last full run, so it may need a test that did not run.`,
    `To find it: ${command}`,
  ]
}

function blockedLines({ place, blocked }: Failure, room: number): string[] {
  if (blocked.length === 0) return []
  const cause = show({ ...place, fault: '' }, place)
  return [`${count(blocked.length, 'test')} blocked by ${cause}:`, ...listOf(blocked, room, place)]
}

function leftOut(failures: readonly Failure[]): string {
  const blocked = failures.reduce((sum, failure) => sum + failure.blocked.length, 0)
  return `Not shown: ${count(failures.length, 'more failure')}${blocked > 0 ? `, which blocked ${count(blocked, 'test')}` : ''}.`
}

function skipLines(tests: readonly HostTestResult[]): string[] {
  const reasonOf = ({ note }: HostTestResult): string =>
    (note?.blockedBy ? isStop(note.blockedBy) && 'the run was stopped' : note?.reason) || ''
  const groups = [...groupBy(tests.filter(reasonOf), reasonOf)]
  const shown = groups.slice(0, MAX_REASONS)
  const rest = groups.slice(MAX_REASONS).flatMap(([, held]) => held)
  return [
    ...shown.flatMap(([reason, held]) => [
      `${count(held.length, 'test')} skipped, as ${abbreviate(reason, 2 * MAX_NAME)}:`,
      ...listOf(held, roomFor(shown.length)),
    ]),
    ...(rest.length > 0 ? [`${count(rest.length, 'more test')} skipped for other reasons.`] : []),
  ]
}

function warningLines(given: readonly string[]): string[] {
  const warnings = [...new Set(given)].sort()
  const more = warnings.length - MAX_LISTED
  return [
    ...warnings.slice(0, MAX_LISTED).map((warning) => `Warning: ${abbreviate(warning, 4 * MAX_NAME)}`),
    ...(more > 0 ? [`Not shown: ${count(more, 'more warning')}.`] : []),
  ]
}

function roomFor(lists: number): number {
  return Math.min(MAX_LISTED, Math.floor(MAX_LISTED_IN_ALL / lists))
}

function listOf(tests: readonly HostTestResult[], room: number, reader?: FileName): string[] {
  const listed = tests.toSorted(comparePlaces).slice(0, tests.length === room + 1 ? undefined : room)
  const more = tests.length - listed.length
  return [
    ...listed.map((test) => `  ${show(test, reader)}`),
    ...(more > 0 ? [`  and ${more.toLocaleString('en-US')} more`] : []),
  ]
}

/** A test or a file, in one line of bounded length. Its file is left out if that is `reader`. */
export function show(place: Place, reader?: FileName): string {
  const path = place.path.map((name) => abbreviate(name, MAX_NAME))
  return abbreviate(nameOfTest({ ...place, path }, reader), 3 * MAX_NAME)
}
