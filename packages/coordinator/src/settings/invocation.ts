import { writeSync } from 'node:fs'
import { processWide } from '../util/process-wide.ts'
import { PATTERNS } from './kinds.ts'
import { ALL_OPTIONS, type Option, variableOf } from './options.ts'
import type { Definitions, HostFlags, SettingSource } from './types.ts'

/** How this process was started. */
interface Invocation {
  flags: SettingSource
  variables: Record<string, string>
  flagsTaken: boolean
  hostFlags?: HostFlags
  definitions?: Definitions
}

function invocation(): Invocation {
  return processWide('invocation', () => ({ flags: {}, variables: {}, flagsTaken: false }))
}

/** Stores the flags that the command or the launcher removed from the command line, for the adapter to take. */
export function offerFlags(flags: SettingSource): void {
  Object.assign(invocation(), { flags, flagsTaken: false })
}

export function takeOfferedFlags(): SettingSource {
  invocation().flagsTaken = true
  return invocation().flags
}

/** The project's own flags that this process was given, each as one argument. */
export function projectFlags(): string[] {
  const own = Object.entries(invocation().flags).filter(([name]) => !ALL_OPTIONS.some(({ key }) => key === name))
  return own.flatMap(([, given = []]) =>
    given.map(({ origin, text }) => (origin.startsWith('--no-') ? origin : `${origin}=${text}`)),
  )
}

/** Stores the host's flags, whose names the config's `options` may not use. */
export function offerHostFlags(hostFlags: HostFlags): void {
  invocation().hostFlags = hostFlags
}

export function offeredHostFlags(): HostFlags | undefined {
  return invocation().hostFlags
}

export function keepDefinitions(definitions: Definitions): void {
  invocation().definitions = definitions
}

/** The `options` of the config that an adapter read last. */
export function lastDefinitions(): Definitions {
  return invocation().definitions ?? {}
}

/** Turns a successful exit into a failure if flags were offered and no adapter took them. */
export function failIfFlagsIgnored(advice: string): void {
  process.on('exit', (code) => {
    const { flags, flagsTaken } = invocation()
    const names = new Set(Object.values(flags).flatMap((given = []) => given.map(({ origin }) => origin)))
    if (code !== 0 || flagsTaken || names.size === 0) return
    // Streams may be asynchronous, and nothing asynchronous runs after 'exit'.
    writeSync(2, `aftertaste: ${[...names].join(' and ')} had no effect, because aftertaste never ran.\n${advice}\n`)
    process.exitCode = 1
  })
}

/** Moves our variables out of the environment, so that a run which a test starts does not inherit them. */
export function takeVariables(options: readonly Option[]): SettingSource {
  const { variables } = invocation()
  const source: SettingSource = {}
  for (const option of options) {
    const origin = variableOf(option)
    const text = process.env[origin] ?? variables[origin]
    if (text === undefined) continue
    variables[origin] = text
    delete process.env[origin]
    // CI systems turn an input that was left out into an empty variable.
    if (text !== '' || option.kind === PATTERNS) source[option.key] = [{ text, origin }]
  }
  return source
}

/**
 * Puts the variables back once the host is done, so that a program that starts another run controls that run's
 * variables.
 */
export function returnVariables(): void {
  for (const [name, text] of Object.entries(invocation().variables)) process.env[name] ??= text
  invocation().variables = {}
}
