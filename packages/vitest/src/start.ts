import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { observers } from '@aftertaste/coordinator/observers'
import { AftertasteError, isUserError } from '@aftertaste/core/errors'
import type { CliOptions } from 'vitest/node'
import { aftertaste } from './index.ts'

interface Installation {
  version: string
  folder: string
  bin: string
}

type Options = CliOptions & { cliExclude?: string[] }

/** The part of Vitest's command-line parser, a `cac` program, that we use. */
interface Parser {
  commands: { name: string; action(action: (filters: string[], options: Options) => void): unknown }[]
  parse(argv: string[]): unknown
}

/**
 * Runs Vitest's own command on `process.argv`, with our plugin added to the commands that run tests. The others, the
 * help and every check of the arguments stay Vitest's.
 */
export async function startVitest(
  vitest: Installation,
  { watchByDefault }: { watchByDefault: boolean },
): Promise<void> {
  const once = (options: Options): Options => ({ ...options, run: !options.watch })
  const usual = watchByDefault ? (options: Options) => options : once
  const actions: Record<string, (filters: string[], options: Options) => Promise<void>> = {
    '': (filters, options) => runTests(vitest, filters, usual(options)),
    run: (filters, options) => runTests(vitest, filters, once(options)),
    watch: (filters, options) => runTests(vitest, filters, { ...options, watch: true }),
    dev: (filters, options) => runTests(vitest, filters, { ...options, watch: true }),
    related: (related, options) => runTests(vitest, [], usual({ passWithNoTests: true, ...options, related })),
  }
  const parser = await loadParser(vitest)
  for (const [name, action] of Object.entries(actions)) {
    const command = parser.commands?.find((candidate) => candidate.name === name)
    if (typeof command?.action !== 'function') throw unsupported(vitest)
    command.action(action)
  }
  try {
    parser.parse(process.argv)
  } catch (error) {
    // The actions are asynchronous, so whatever is thrown here is about the arguments.
    throw new AftertasteError(`Vitest refused the arguments: ${(error as Error).message}\n${SEE_HELP}`)
  }
}

const SEE_HELP = 'For the flags, see `aftertaste --help` and `vitest --help`.'

/**
 * The public `parseCLI` will not do: it lets unknown flags and missing values through, so that a mistyped `--patern`
 * would run every test, and it sees a command only in first place.
 */
async function loadParser(vitest: Installation): Promise<Parser> {
  const chunks = join(vitest.folder, 'dist', 'chunks')
  const chunk = existsSync(chunks) ? readdirSync(chunks).find((name) => /^cac\..+\.js$/.test(name)) : undefined
  const exported: unknown[] = chunk ? Object.values(await import(pathToFileURL(join(chunks, chunk)).href)) : []
  const create = exported.find((value) => typeof value === 'function' && value.name === 'createCLI')
  if (typeof create !== 'function') throw unsupported(vitest)
  return create()
}

async function runTests(vitest: Installation, filters: string[], options: Options): Promise<void> {
  try {
    const entry = createRequire(vitest.bin).resolve('vitest/node')
    const node: typeof import('vitest/node') = await import(pathToFileURL(entry).href)
    const paths = filters.map(normalizeFilter)
    const { watcher } = observers()
    const watchMode = watcher && new (await import('./watch.ts')).WatchMode(watcher, paths)
    const plugins = [watchMode?.extend(aftertaste()) ?? aftertaste()]
    const started = await node.startVitest('test', paths, settle(filters, options), { plugins })
    if (watchMode) await watchMode.serve(started)
    else if (!started.shouldKeepServer()) await started.exit()
  } catch (error) {
    if (isUserError(error)) console.error(error.message)
    else console.error('\nStartup Error\n', error)
    // A start that failed half-way may have left a server or a watcher open.
    process.exit(process.exitCode || 1)
  }
}

/** What Vitest's command does to its options between parsing them and `startVitest`. */
function settle(filters: string[], { exclude, ...given }: Options): Options {
  const options: Options = given
  if (exclude) options.cliExclude = [exclude].flat()
  if (filters.some((filter) => filter.includes(':'))) options.includeTaskLocation ??= true
  if (typeof options.typecheck?.only === 'boolean') options.typecheck.enabled ??= true
  if (options.clearCache || options.listTags) Object.assign(options, { watch: false, run: true })
  return options
}

function normalizeFilter(filter: string): string {
  const path = filter.replaceAll('\\', '/').replace(/^[a-z]:\//, (drive) => drive.toUpperCase())
  const share = /^\/\/[^/]/.test(path) ? '/' : ''
  return share + posix.normalize(path)
}

function unsupported({ version, folder }: Installation): AftertasteError {
  return new AftertasteError(
    `aftertaste cannot start Vitest ${version} in ${folder}: its command-line parser is not as expected.\n` +
      'The supported version is Vitest 4.1.',
  )
}
