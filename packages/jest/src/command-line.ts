import { createRequire } from 'node:module'
import { flagOf, type HostFlags, type Positionals } from '@aftertaste/coordinator/settings'
import type { Installation } from '@aftertaste/core/model'
import { JEST } from './versions.ts'

type FlagTable = Record<string, { alias?: string | string[] }>

export async function hostFlags(jest: Installation): Promise<HostFlags> {
  const names = Object.entries(loadCli(jest).table).flatMap(([name, { alias = [] }]) => [name, alias].flat())
  return { name: 'Jest', flags: new Set(names.map(flagOf)) }
}

/** Parses `args` as Jest's command does, but without validation, so that flags which Jest does not know do no harm. */
export function parseLoosely(jest: Installation, args: readonly string[]): { projects?: string[]; _: unknown[] } {
  const { path, table } = loadCli(jest)
  return createRequire(path)('yargs')(args).help(false).version(false).options(table).parseSync()
}

/** The arguments that are neither flags nor their values. */
export async function positionals(jest: Installation, args: readonly string[]): Promise<Positionals> {
  return { paths: parseLoosely(jest, args)._.map(String) }
}

function loadCli(jest: Installation): { path: string; table: FlagTable } {
  const path = createRequire(jest.bin).resolve('jest-cli')
  const table: FlagTable | undefined = createRequire(path)(path).yargsOptions
  if (table) return { path, table }
  throw JEST.cannotStart(jest, 'jest-cli has no `yargsOptions`')
}
