import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Definitions, lastDefinitions } from '@aftertaste/coordinator/settings'
import { AftertasteError, isUserError } from '@aftertaste/core/util'
import { type Host, installationOf } from './hosts.ts'
import { DEFINITIONS_COMMAND } from './words.ts'

type DefinitionsAnswer = { definitions: Definitions } | { error: string }

/** The descriptor that carries the answer, since a config may print. */
const ANSWER = 3

/** The config's `options`. The config is loaded in a process of its own, so that the host later finds ours untouched. */
export function askForDefinitions(host: Host, args: readonly string[]): Definitions {
  const nodeArgs = process.execArgv.filter((arg) => !arg.startsWith('--inspect'))
  const command = [join(import.meta.dirname, 'cli.js'), DEFINITIONS_COMMAND, JSON.stringify(host), ...args]
  const { output, stderr, error } = spawnSync(process.execPath, [...nodeArgs, ...command], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    windowsHide: true,
  })
  const text = output?.[ANSWER]
  const answer: DefinitionsAnswer = text
    ? JSON.parse(text)
    : { error: unreadable(host, error?.message ?? (stderr.trim() || 'The process that loaded it ended early.')) }
  if ('error' in answer) throw new AftertasteError(answer.error)
  return answer.definitions
}

/** The other side of `askForDefinitions`. */
export async function tellDefinitions([request = '', ...args]: readonly string[]): Promise<never> {
  const host: Host = JSON.parse(request)
  process.env.NODE_ENV ??= 'test'
  const { loadConfig } =
    host.name === 'jest' ? await import('@aftertaste/jest/start') : await import('@aftertaste/vitest/start')
  const answer: DefinitionsAnswer = await loadConfig(installationOf(host), args).then(
    () => ({ definitions: lastDefinitions() }),
    (error: unknown) => ({ error: isUserError(error) ? error.message : unreadable(host, String(error)) }),
  )
  writeFileSync(ANSWER, JSON.stringify(answer))
  // The config may have left a server or a timer behind.
  process.exit()
}

function unreadable({ name }: Host, cause: string): string {
  return `Cannot load the ${name} config to look for the project's own flags:\n${cause}`
}
