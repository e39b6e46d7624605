import { writeSync } from 'node:fs'
import { relative } from 'node:path'
import { makeRequest } from '@aftertaste/coordinator/command'
import type { Flag, SettingSource } from '@aftertaste/coordinator/settings'
import { AftertasteError, closeMatch, visible } from '@aftertaste/core/util'
import { commandLineOf, type Host, installationOf } from './hosts.ts'
import { asksFor, COMMAND_NAMES, quoted } from './words.ts'

/** The flags that only some commands take, and that no host has. */
const OWNERS = new Map([
  ['--dry-run', ['init']],
  ['--format', ['graph']],
  ['--reset', ['bisect', 'detect']],
  ['--replay', ['bisect']],
  ['--files', ['detect']],
  ['--budget', ['detect']],
  ['--write', ['detect']],
])

const WATCH_FLAGS = { vitest: ['--watch', '-w', '--ui'], jest: ['--watch', '--watchAll', '--watch-all'] }

const SYNONYMS = new Map([
  ['test', 'run'],
  ['setup', 'init'],
  ['install', 'init'],
  ['uninstall', 'unlink'],
])

/** Throws if a command that takes only the flags `known` was given anything else. */
export function refuseArguments(
  command: string,
  known: readonly Flag[],
  flags: SettingSource,
  words: readonly string[],
): void {
  const extra = words[0] ?? Object.values(flags).flat()[0]?.origin
  if (extra === undefined) return
  const names = known.map(({ flag }) => `--${flag}`)
  const meant = closeMatch(extra.replace(/=.*/s, ''), names)
  const fix = meant
    ? `Did you mean ${meant}?`
    : `To run the test files whose paths hold "${command}": aftertaste run ${command}`
  throw new AftertasteError(`aftertaste ${command} takes only ${names.join(', ')}, but got ${visible(extra)}.\n${fix}`)
}

/** Throws if `args` have a flag that only another command takes. */
export function refuseOthersFlags(command: string, args: readonly string[]): void {
  for (const flag of args.map((arg) => arg.replace(/=.*/s, ''))) {
    const [owner] = OWNERS.get(flag) ?? []
    if (owner) throw new AftertasteError(`${flag} is a flag of aftertaste ${owner}. Leave it out of ${command}.`)
  }
}

/** Throws if `args` ask for watch mode. `why` is a sentence. */
export function refuseWatching(host: Host, args: readonly string[], why: string): void {
  const watching = WATCH_FLAGS[host.name].find((flag) => asksFor(args, [flag]))
  if (watching) throw new AftertasteError(`${why} Leave out ${watching}.`)
}

/** Throws if a command's own flag stands before that command. `args` is `typed` without the flags of every command. */
export function checkOrder(typed: readonly string[], args: readonly string[]): void {
  if (COMMAND_NAMES.includes(args[0] ?? 'run')) return
  const command = args.flatMap((arg) => OWNERS.get(arg.replace(/=.*/s, '')) ?? []).find((each) => asksFor(args, [each]))
  if (command) throw new AftertasteError(wrongOrder(command, typed))
}

/**
 * With no command, a word is a path. One that is a command in the wrong place, or nearly a command, is a mistake only if no
 * test file has it in its path. The run checks that, and if the host ends before a run, the mistake is named at the exit.
 */
export async function suspectCommand(host: Host, args: readonly string[], typed: readonly string[]): Promise<void> {
  const [first = '-'] = args
  const meant = first.startsWith('-')
    ? undefined
    : (SYNONYMS.get(first) ?? closeMatch(first, [...COMMAND_NAMES, '--version']))
  if (!meant && !asksFor(args, COMMAND_NAMES)) return
  const { command, paths } = await (await commandLineOf(host)).positionals(installationOf(host), args)
  if (command && COMMAND_NAMES.includes(command) && command !== 'run' && command !== 'watch')
    throw new AftertasteError(wrongOrder(command, typed))
  if (command) return
  const misplaced = args.find(
    (arg, at) => COMMAND_NAMES.includes(arg) && (paths.includes(arg) || args[at - 1] === '--json'),
  )
  const word = misplaced ?? (meant && first)
  if (!word) return
  const mistake = misplaced
    ? wrongOrder(misplaced, typed)
    : `"${visible(word)}" is no command, so it was taken as a path. Did you mean \`aftertaste ${meant}\`?`
  let isChecked = false
  makeRequest({
    checkFiles(files, selected) {
      isChecked = true
      const isPath = files.some((path) => relative('', path).toLowerCase().includes(word.toLowerCase()))
      if (!isPath && (misplaced || selected === 0)) throw new AftertasteError(mistake)
    },
  })
  process.on('exit', (code) => void (code !== 0 && !isChecked && writeSync(2, `${mistake}\n`)))
}

function wrongOrder(command: string, typed: readonly string[]): string {
  const line = [command, ...typed.toSpliced(typed.lastIndexOf(command), 1)].map(quoted).join(' ')
  return `The arguments are in the wrong order: the command comes first. Write: aftertaste ${line}`
}
