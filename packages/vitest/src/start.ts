import { createRequire } from 'node:module'
import { posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { commandRequest } from '@aftertaste/coordinator/command'
import { offerHostFlags } from '@aftertaste/coordinator/settings'
import type { Installation } from '@aftertaste/core/model'
import { AftertasteError, isUserError } from '@aftertaste/core/util'
import { hostFlags, loadParser, unknownParser, type VitestOptions } from './command-line.ts'
import { aftertaste } from './main/plugin.ts'

/**
 * Runs Vitest's own command on `process.argv`, with our plugin added to the commands that run tests. The others, the
 * help and every check of the arguments stay Vitest's.
 */
export async function startVitest(
  vitest: Installation,
  { watchByDefault }: { watchByDefault: boolean },
): Promise<void> {
  const once = (options: VitestOptions): VitestOptions => ({ ...options, run: !options.watch })
  const usual = watchByDefault ? (options: VitestOptions) => options : once
  const actions: Record<string, (filters: string[], options: VitestOptions) => Promise<void>> = {
    '': (filters, options) => runTests(vitest, filters, usual(options)),
    run: (filters, options) => runTests(vitest, filters, once(options)),
    watch: (filters, options) => runTests(vitest, filters, { ...options, watch: true }),
    dev: (filters, options) => runTests(vitest, filters, { ...options, watch: true }),
    related: (related, options) => runTests(vitest, [], usual({ passWithNoTests: true, ...options, related })),
  }
  offerHostFlags(await hostFlags(vitest))
  const parser = await loadParser(vitest)
  for (const [name, action] of Object.entries(actions)) {
    const command = parser.commands.find((candidate) => candidate.name === name)
    if (typeof command?.action !== 'function') throw unknownParser(vitest)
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

/** Loads the config that `args` lead to, so that the plugin reads its settings. It runs nothing, and closes nothing. */
export async function loadConfig(vitest: Installation, args: readonly string[]): Promise<void> {
  offerHostFlags(await hostFlags(vitest))
  const { options } = (await loadParser(vitest)).parse(['node', 'vitest', ...args], { run: false })
  const configOptions = Object.entries(options).filter(([name]) => CHOOSE_THE_CONFIG.includes(name))
  process.env.VITEST = 'true'
  const { createVitest } = await loadNodeApi(vitest)
  const quiet = { watch: false, api: false, ui: false }
  await createVitest('test', { ...Object.fromEntries(configOptions), ...quiet }, { plugins: [aftertaste()] })
}

const CHOOSE_THE_CONFIG = ['root', 'config', 'configLoader', 'mode', 'project']

function loadNodeApi(vitest: Installation): Promise<typeof import('vitest/node')> {
  return import(pathToFileURL(createRequire(vitest.bin).resolve('vitest/node')).href)
}

async function runTests(vitest: Installation, filters: string[], options: VitestOptions): Promise<void> {
  try {
    const node = await loadNodeApi(vitest)
    const paths = filters.map(normalizeFilter)
    const { watcher } = commandRequest()
    const watchMode = watcher && new (await import('./watch.ts')).WatchMode(watcher, paths)
    const plugins = [watchMode?.extend(aftertaste()) ?? aftertaste()]
    const started = await node.startVitest('test', paths, adjustOptions(filters, options), { plugins })
    if (watchMode) await watchMode.serve(started)
    else if (!started.shouldKeepServer()) await started.exit()
  } catch (error) {
    if (isUserError(error)) console.error(error.message)
    else console.error('\nStartup Error\n', error)
    // A start that failed half-way may have left a server or a watcher open.
    process.exit(process.exitCode || 1)
  }
}

/** Adjusts the parsed options as Vitest's own command does before it calls `startVitest`. */
function adjustOptions(filters: string[], { exclude, ...given }: VitestOptions): VitestOptions {
  const options: VitestOptions = given
  if (exclude) options.cliExclude = [exclude].flat()
  if (filters.some((filter) => filter.includes(':'))) options.includeTaskLocation ??= true
  if (typeof options.typecheck?.only === 'boolean') options.typecheck.enabled ??= true
  // The results of experiments must not decide the order of later runs.
  if (commandRequest().experimenter) options.cache = false
  if (options.clearCache || options.listTags) Object.assign(options, { watch: false, run: true })
  return options
}

function normalizeFilter(filter: string): string {
  const path = filter.replaceAll('\\', '/').replace(/^[a-z]:\//, (drive) => drive.toUpperCase())
  const uncPrefix = /^\/\/[^/]/.test(path) ? '/' : ''
  return uncPrefix + posix.normalize(path)
}
