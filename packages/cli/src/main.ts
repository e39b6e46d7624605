import { type Flag, type SettingSource, SWITCH, takeFlags } from '@aftertaste/coordinator/settings'
import { chooseHost, installedHosts } from './choose-host.ts'
import { HOST_FLAG, readHostFlag } from './host-flag.ts'
import type { Host } from './hosts.ts'
import { checkOrder, refuseArguments, refuseOthersFlags, suspectCommand } from './mistakes.ts'
import { EARLY_FLAGS, takeProjectFlags } from './project-flags.ts'
import { SEARCH_FLAGS } from './search/flags.ts'
import { asksFor, DEFINITIONS_COMMAND, EXPERIMENTS_COMMAND, LOAD_COMMAND } from './words.ts'

type Command = (host: Host, flags: SettingSource, args: readonly string[]) => Promise<void>

const INIT_FLAGS: readonly Flag[] = [
  { key: 'dryRun', flag: 'dry-run', kind: SWITCH, help: '' },
  { key: 'config', flag: 'config', short: 'c', kind: { argument: 'file', example: 'test/jest-e2e.json' }, help: '' },
]

/** Those that take the host's own flags and paths. Each is loaded only when it is asked for. */
const COMMANDS = new Map<string | undefined, () => Promise<Command>>([
  ['list', async () => (await import('./inspect/list.ts')).list],
  ['explain', async () => (await import('./inspect/explain.ts')).explain],
  ['watch', async () => (await import('./watch/index.ts')).watch],
  ['graph', async () => (await import('./graph/index.ts')).graph],
])

export async function main(args: readonly string[]): Promise<void> {
  if (args[0] === LOAD_COMMAND && args[1]) return (await import('./inspect/host-process.ts')).answerRequest(args[1])
  if (args[0] === DEFINITIONS_COMMAND && args[1]) return (await import('./definitions.ts')).tellDefinitions(args[1])
  if (args[0] === EXPERIMENTS_COMMAND && process.send) return (await import('./search/serve.ts')).serve()
  if (args[0] === 'help' || asksFor(args, ['--help', '-h'])) return (await import('./help.ts')).printHelp(args)
  if (asksFor(args, ['--version'])) return console.log((await import('./help.ts')).version())

  const { flags: given, rest } = takeFlags(args, { short: true, options: [...EARLY_FLAGS, HOST_FLAG] })
  const { host, ...flags } = given
  const wanted = readHostFlag(host)
  const [command, ...words] = rest
  const cwd = process.cwd()

  if (command === 'link' || command === 'unlink') {
    refuseArguments(command, [HOST_FLAG], flags, words)
    const commands = await import('./link/index.ts')
    for (const each of installedHosts(cwd, wanted)) console.log(commands[command](each, cwd))
    return
  }
  if (command === 'init') {
    const { flags: own, rest: others } = takeFlags(words, { short: true, options: INIT_FLAGS })
    refuseArguments(command, [HOST_FLAG, ...INIT_FLAGS], flags, others)
    const options = { dryRun: SWITCH.read(own.dryRun ?? []), configs: own.config?.map(({ text }) => text) ?? [] }
    return (await import('./init/index.ts')).init(chooseHost(cwd, wanted), cwd, options)
  }
  checkOrder(args, rest)
  const chosen = chooseHost(cwd, wanted)
  if (command === 'bisect' || command === 'detect') {
    // These flags go first, so that a project's own option of the same name stays valid in every other command.
    const { flags: own, rest: others } = takeFlags(words, { options: SEARCH_FLAGS[command] })
    const project = await takeProjectFlags(chosen, others, 'command', SEARCH_FLAGS[command])
    refuseOthersFlags(command, project.rest)
    const call = { host: chosen, flags: { ...flags, ...project.flags }, args: project.rest }
    if (command === 'bisect') return (await import('./search/bisect.ts')).bisect(call, own)
    return (await import('./search/detect.ts')).detect(call, own)
  }
  const project = await takeProjectFlags(chosen, rest, 'command')
  await dispatch(chosen, { ...flags, ...project.flags }, project.rest, args)
}

/** `typed` is the whole command line. */
async function dispatch(
  host: Host,
  flags: SettingSource,
  args: readonly string[],
  typed: readonly string[],
): Promise<void> {
  const [command, ...words] = args
  const load = COMMANDS.get(command)
  if (load) return (await load())(host, flags, words)
  if (command !== 'run') await suspectCommand(host, args, typed)
  const { run } = await import('./run.ts')
  await run(host, flags, command === 'run' ? { args: words, how: 'run' } : { args, how: 'once' })
}
