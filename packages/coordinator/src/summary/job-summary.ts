import { appendFileSync } from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { keyOf } from '@aftertaste/core/model'
import { abbreviate, count, visible } from '@aftertaste/core/util'
import type { FileResult } from '../results.ts'
import { comparePlaces, type Failure, failuresIn } from './failures.ts'
import { currentLaunch } from './launch.ts'
import { MAX_LISTED } from './lists.ts'
import { Reruns } from './rerun.ts'
import { type SummaryContext, show } from './summary.ts'

/** GitHub drops a step's whole summary if it is over 1 MiB, and the host or another run may write to it too. */
const MAX_BYTES = 300_000
const MAX_BLOCKED = 200

/**
 * On GitHub Actions, adds the failures of a run to the job's summary. `errors` are those that belong to no test. Returns a
 * warning if the file cannot be written.
 */
export function writeJobSummary(
  files: readonly FileResult[],
  context: SummaryContext,
  errors: readonly string[],
): string[] {
  const path = process.env.GITHUB_STEP_SUMMARY
  const text = path && jobSummary(files, context, errors)
  try {
    if (text) appendFileSync(path, text)
    return []
  } catch (error) {
    return [`Cannot write the job summary that GITHUB_STEP_SUMMARY names: ${(error as Error).message}`]
  }
}

/** Markdown, in which all text from the project is code, so that no name can become a link, markup or HTML. */
function jobSummary(files: readonly FileResult[], context: SummaryContext, errors: readonly string[]): string {
  const failures = failuresIn(files, context.lost ?? [])
  if (failures.length + errors.length === 0) return ''
  const reruns = new Reruns(files, context, context.launch ?? currentLaunch(context.host))
  const blocked = failures.reduce((sum, failure) => sum + failure.blocked.length, 0)
  const totals = `${count(failures.length, 'failure')}${blocked > 0 ? `, ${count(blocked, 'test')} blocked` : ''}`
  const parts = [`## aftertaste: ${failures.length > 0 ? totals : 'the run failed'}`]
  if (errors.length > 0) parts.push(codeBlock('text', errors.join('\n').slice(0, MAX_BYTES / 10)))
  let bytes = 0
  for (const [at, failure] of failures.toSorted((a, b) => b.blocked.length - a.blocked.length).entries()) {
    if (bytes > MAX_BYTES) {
      parts.push(`Not shown: ${count(failures.length - at, 'more failure')}. See the log.`)
      break
    }
    const section = sectionOf(failure, files, reruns)
    bytes += Buffer.byteLength(section)
    parts.push(section)
  }
  return `\n${parts.join('\n\n')}\n`
}

function sectionOf(failure: Failure, files: readonly FileResult[], reruns: Reruns): string {
  const { place } = failure
  const message = messageOf(failure, files)
  return [
    `### ${codeSpan(show(place))}`,
    ...(message ? [codeSpan(abbreviate(message, 300))] : []),
    ...blockedParts(failure),
    'Rerun:',
    codeBlock('sh', reruns.commandFor(place)),
  ].join('\n\n')
}

/** The first line of the first error. */
function messageOf({ place }: Failure, files: readonly FileResult[]): string | undefined {
  const file = files.find((each) => keyOf(each) === keyOf(place))
  const [error = ''] = [...(file?.tests[(place.position ?? 0) - 1]?.errors ?? []), ...(file?.errors ?? [])]
  const lines = stripVTControlCharacters(error).split('\n')
  return lines.map((line) => line.trim()).find((line) => line && !line.startsWith('●'))
}

function blockedParts({ place, blocked }: Failure): string[] {
  if (blocked.length === 0) return []
  const items = blocked
    .toSorted(comparePlaces)
    .slice(0, MAX_BLOCKED)
    .map((test) => `- ${codeSpan(show(test, place))}`)
  const list = [...items, ...(blocked.length > MAX_BLOCKED ? [`- and ${blocked.length - MAX_BLOCKED} more`] : [])].join(
    '\n',
  )
  const title = `It blocked ${count(blocked.length, 'test')}`
  return blocked.length > MAX_LISTED
    ? [`<details><summary>${title}</summary>`, list, '</details>']
    : [`${title}:`, list]
}

/** `text` is one line. */
function codeSpan(text: string): string {
  const ticks = ticksAround(text, 1)
  const pad = /^[` ]|[` ]$/.test(text) ? ' ' : ''
  return `${ticks}${pad}${text}${pad}${ticks}`
}

function codeBlock(language: string, text: string): string {
  const ticks = ticksAround(text, 3)
  return `${ticks}${language}\n${text.split('\n').map(visible).join('\n')}\n${ticks}`
}

/** More backticks than `text` has in a row. */
function ticksAround(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least))
}
