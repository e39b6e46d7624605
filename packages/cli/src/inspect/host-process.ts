import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Inspection, observers } from '@aftertaste/coordinator/events'
import { type SettingSource, settingsFrom } from '@aftertaste/coordinator/settings'
import { AftertasteError } from '@aftertaste/core/util'
import { onExit } from 'signal-exit'
import type { Host } from '../hosts.ts'
import { run } from '../run.ts'
import { asksFor, LOAD_COMMAND } from '../words.ts'

interface Request {
  readonly host: Host
  readonly flags: SettingSource
  readonly args: readonly string[]
}

const REQUEST = 'request.json'
const ANSWER = 'answer.json'
const WATCH_FLAGS = { vitest: ['--watch', '-w', '--ui'], jest: ['--watch', '--watchAll', '--watch-all'] }

/**
 * The host gets a process of its own, whose stdout is our stderr. In ours, a logger or a global set-up could write to
 * the descriptor itself, and the host could exit before a pipe had taken all that we print.
 */
export async function loadInHost(host: Host, flags: SettingSource, args: readonly string[]): Promise<Inspection> {
  const settings = settingsFrom([flags])
  const watching = WATCH_FLAGS[host.name].find((flag) => asksFor(args, [flag]))
  if (watching) throw new AftertasteError(`This command loads the tests once and runs none. Leave out ${watching}.`)

  const { ending, answer } = await ask({ host, flags, args })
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

/** The other side of `loadInHost`: becomes the host, which loads the files and runs no test. */
export async function answerRequest(folder: string): Promise<void> {
  const { host, flags, args }: Request = JSON.parse(readFileSync(join(folder, REQUEST), 'utf8'))
  observers().inspect = (inspection) => writeFileSync(join(folder, ANSWER), JSON.stringify(inspection))
  await run(host, flags, { args, how: 'run' })
}

/** `ending` is the exit code, or the signal. */
async function ask(request: Request): Promise<{ ending: number | string; answer: Inspection | undefined }> {
  const folder = mkdtempSync(join(tmpdir(), 'aftertaste-'))
  writeFileSync(join(folder, REQUEST), JSON.stringify(request))
  const command = [...process.execArgv, join(import.meta.dirname, 'cli.js'), LOAD_COMMAND, folder]
  const child = spawn(process.execPath, command, { stdio: ['ignore', 2, 2] })
  const cleanUp = (): void => {
    child.kill()
    rmSync(folder, { recursive: true, force: true })
  }
  const release = onExit(cleanUp)
  try {
    const [code, signal] = await once(child, 'exit')
    const path = join(folder, ANSWER)
    return { ending: code ?? signal, answer: existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined }
  } finally {
    release()
    cleanUp()
  }
}

/** Vitest leaves it to its reporters, which are off, to say that it found no file or caught a stray error. */
function hostFailure({ name }: Host, ending: number | string, hasLoaded: boolean): AftertasteError {
  if (typeof ending === 'string') return new AftertasteError(`Cannot load the tests: ${name} was stopped by ${ending}.`)
  const advice = hasLoaded
    ? 'To see its own report, use `aftertaste run` with the same arguments.'
    : 'If it gave no reason above, it found no test file. Check the paths, or pass --passWithNoTests.'
  return new AftertasteError(`Cannot load the tests: ${name} failed with exit code ${ending}.\n${advice}`)
}
