import { type Inspection, makeRequest } from '@aftertaste/coordinator/command'
import { type SettingSource, settingsFrom } from '@aftertaste/coordinator/settings'
import { AftertasteError } from '@aftertaste/core/util'
import { askChild, takeRequest } from '../child.ts'
import type { Host } from '../hosts.ts'
import { refuseWatching } from '../mistakes.ts'
import { run } from '../run.ts'
import { LOAD_COMMAND } from '../words.ts'

interface Request {
  readonly host: Host
  readonly flags: SettingSource
  readonly args: readonly string[]
}

/**
 * Has the host load the tests in a child process, whose stdout is our stderr. In this process, a logger or a global
 * set-up could write straight to stdout, and the host could exit before a pipe had taken all our output.
 */
export async function loadInHost(host: Host, flags: SettingSource, args: readonly string[]): Promise<Inspection> {
  const settings = settingsFrom([flags])
  refuseWatching(host, args, 'This command loads the tests once and runs none.')

  const { ending, answer } = await askChild<Inspection>(LOAD_COMMAND, { host, flags, args } satisfies Request)
  // A host that finds no file ends without a run, and passes if it is allowed to.
  const nothing = {
    root: process.cwd(),
    passWithNoTests: true,
    files: [],
    suite: [],
    isNarrowed: false,
    broken: [],
    problems: [],
    excluded: [],
    notes: [],
    doubts: [],
  }
  const inspection = answer ?? { host: host.name, settings, ...nothing }
  if (ending !== 0 && inspection.broken.length === 0) throw hostFailure(host, ending, answer !== undefined)
  // One shard cannot tell whether a pattern selects something in another.
  const isSharded = args.some((arg) => /^--shard(?:=|$)/.test(arg))
  return isSharded ? { ...inspection, passWithNoTests: true } : inspection
}

/** The child's side of `loadInHost`: runs the host, which loads the files and runs no test. */
export async function answerRequest(folder: string): Promise<void> {
  const { request, answer } = takeRequest<Request, Inspection>(folder)
  makeRequest({ inspect: answer })
  await run(request.host, request.flags, { args: request.args, how: 'run' })
}

/**
 * The error for a host that failed. It gives advice because Vitest may print no reason: only its reporters, which are
 * off, report that it found no file or caught a stray error.
 */
function hostFailure({ name }: Host, ending: number | string, hasLoaded: boolean): AftertasteError {
  if (typeof ending === 'string') return new AftertasteError(`Cannot load the tests: ${name} was stopped by ${ending}.`)
  const advice = hasLoaded
    ? 'To see its own report, use `aftertaste run` with the same arguments.'
    : 'If it gave no reason above, it found no test file. Check the paths, or pass --passWithNoTests.'
  return new AftertasteError(`Cannot load the tests: ${name} failed with exit code ${ending}.\n${advice}`)
}
