import { type Definitions, lastDefinitions } from '@aftertaste/coordinator/settings'
import { AftertasteError, isUserError } from '@aftertaste/core/util'
import { askChild, takeRequest } from './child.ts'
import { type Host, installationOf } from './hosts.ts'
import { DEFINITIONS_COMMAND } from './words.ts'

type DefinitionsAnswer = { definitions: Definitions } | { error: string }

/** The config's `options`. The config is loaded in a process of its own, so that the host later finds ours untouched. */
export async function askForDefinitions(host: Host, args: readonly string[]): Promise<Definitions> {
  const { answer, stderr } = await askChild<DefinitionsAnswer>(DEFINITIONS_COMMAND, { host, args }, { isQuiet: true })
  if (!answer) throw new AftertasteError(unreadable(host, stderr.trim() || 'The process that loaded it ended early.'))
  if ('error' in answer) throw new AftertasteError(answer.error)
  return answer.definitions
}

/** The other side of `askForDefinitions`. */
export async function tellDefinitions(folder: string): Promise<never> {
  const { request, answer } = takeRequest<{ host: Host; args: string[] }, DefinitionsAnswer>(folder)
  const { host, args } = request
  process.env.NODE_ENV ??= 'test'
  const { loadConfig } =
    host.name === 'jest' ? await import('@aftertaste/jest/start') : await import('@aftertaste/vitest/start')
  await loadConfig(installationOf(host), args).then(
    () => answer({ definitions: lastDefinitions() }),
    (error: unknown) => answer({ error: isUserError(error) ? error.message : unreadable(host, String(error)) }),
  )
  // The config may have left a server or a timer behind.
  process.exit()
}

function unreadable({ name }: Host, cause: string): string {
  return `Cannot load the ${name} config to look for the project's own flags:\n${cause}`
}
