import { join } from 'node:path'
import { flagOf, type HostFlags, type Positionals } from '@aftertaste/coordinator/settings'
import type { Installation } from '@aftertaste/core/model'
import type { CliOptions } from 'vitest/node'
import { internalOf } from './main/private-api/chunks.ts'
import { VITEST } from './versions.ts'

export type VitestOptions = CliOptions & { cliExclude?: string[] }

interface CacCommand {
  name: string
  options: { names: string[] }[]
  action(action: (filters: string[], options: VitestOptions) => void): unknown
}

/** The part of Vitest's command-line parser, a `cac` program, that we use. */
export interface CacProgram {
  globalCommand: CacCommand
  commands: CacCommand[]
  parse(argv: string[], how?: { run: boolean }): { options: VitestOptions; args: string[] }
  /** Set by `parse`. */
  matchedCommandName?: string
}

/**
 * Vitest's own command-line parser. The public `parseCLI` will not do: it lets unknown flags and missing values
 * through, so that a mistyped `--patern` would run every test, and it recognizes a command only as the first argument.
 */
export async function loadParser(vitest: Installation): Promise<CacProgram> {
  VITEST.checkInstallation(vitest)
  const create = await internalOf(join(vitest.folder, 'dist'), 'cac', 'createCLI')
  if (typeof create !== 'function') throw unknownParser(vitest)
  const parser: CacProgram = create()
  if (!Array.isArray(parser.commands) || !Array.isArray(parser.globalCommand?.options)) throw unknownParser(vitest)
  return parser
}

/** The flags of all Vitest's commands. `--coverage.include` counts as `coverage`. */
export async function hostFlags(vitest: Installation): Promise<HostFlags> {
  const { globalCommand, commands } = await loadParser(vitest)
  const names = [globalCommand, ...commands].flatMap(({ options }) => options.flatMap((option) => option.names))
  return { name: 'Vitest', flags: new Set(names.map((name) => flagOf(name.replace(/\..*/, '')))) }
}

/** The arguments that are neither flags nor their values. */
export async function positionals(vitest: Installation, args: readonly string[]): Promise<Positionals> {
  const parser = await loadParser(vitest)
  const { args: paths } = parser.parse(['node', 'vitest', ...args], { run: false })
  return { command: parser.matchedCommandName, paths }
}

export function unknownParser(vitest: Installation): Error {
  return VITEST.cannotStart(vitest, 'its command-line parser is not as expected')
}
