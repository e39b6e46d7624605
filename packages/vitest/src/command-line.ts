import { join } from 'node:path'
import { flagOf } from '@aftertaste/coordinator/settings/project-options'
import type { HostFlags } from '@aftertaste/coordinator/settings/types'
import { AftertasteError } from '@aftertaste/core/errors'
import type { CliOptions } from 'vitest/node'
import { internalOf } from './main/chunks.ts'
import { isSupported, SUPPORTED } from './unsupported.ts'

export interface Installation {
  version: string
  folder: string
  bin: string
}

export type Options = CliOptions & { cliExclude?: string[] }

interface Command {
  name: string
  options: { names: string[] }[]
  action(action: (filters: string[], options: Options) => void): unknown
}

/** The part of Vitest's command-line parser, a `cac` program, that we use. */
export interface Parser {
  globalCommand: Command
  commands: Command[]
  parse(argv: string[], how?: { run: boolean }): { options: Options }
}

/**
 * The public `parseCLI` will not do: it lets unknown flags and missing values through, so that a mistyped `--patern`
 * would run every test, and it sees a command only in first place.
 */
export async function loadParser(vitest: Installation): Promise<Parser> {
  if (!isSupported(vitest.version)) throw unsupported(vitest, 'that version is not supported')
  const create = await internalOf(join(vitest.folder, 'dist'), 'cac', 'createCLI')
  if (typeof create !== 'function') throw unsupported(vitest)
  const parser: Parser = create()
  if (!Array.isArray(parser.commands) || !Array.isArray(parser.globalCommand?.options)) throw unsupported(vitest)
  return parser
}

/** The flags of all its commands. `--coverage.include` counts as `coverage`. */
export async function hostFlags(vitest: Installation): Promise<HostFlags> {
  const { globalCommand, commands } = await loadParser(vitest)
  const names = [globalCommand, ...commands].flatMap(({ options }) => options.flatMap((option) => option.names))
  return { name: 'Vitest', flags: new Set(names.map((name) => flagOf(name.replace(/\..*/, '')))) }
}

export function unsupported(
  { version, folder }: Installation,
  why = 'its command-line parser is not as expected',
): AftertasteError {
  return new AftertasteError(`aftertaste cannot start Vitest ${version} in ${folder}: ${why}.\n${SUPPORTED}`)
}
