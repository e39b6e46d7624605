import { join } from 'node:path'
import { flagOf } from '@aftertaste/coordinator/settings/project-options'
import type { HostFlags } from '@aftertaste/coordinator/settings/types'
import type { Installation } from '@aftertaste/core/support'
import type { CliOptions } from 'vitest/node'
import { internalOf } from './main/private-api/chunks.ts'
import { VITEST } from './versions.ts'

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
  VITEST.checkInstallation(vitest)
  const create = await internalOf(join(vitest.folder, 'dist'), 'cac', 'createCLI')
  if (typeof create !== 'function') throw unknownParser(vitest)
  const parser: Parser = create()
  if (!Array.isArray(parser.commands) || !Array.isArray(parser.globalCommand?.options)) throw unknownParser(vitest)
  return parser
}

/** The flags of all its commands. `--coverage.include` counts as `coverage`. */
export async function hostFlags(vitest: Installation): Promise<HostFlags> {
  const { globalCommand, commands } = await loadParser(vitest)
  const names = [globalCommand, ...commands].flatMap(({ options }) => options.flatMap((option) => option.names))
  return { name: 'Vitest', flags: new Set(names.map((name) => flagOf(name.replace(/\..*/, '')))) }
}

export function unknownParser(vitest: Installation): Error {
  return VITEST.cannotStart(vitest, 'its command-line parser is not as expected')
}
