import { DURATION, type Flag, type SettingSource, SWITCH, TEXT } from '@aftertaste/coordinator/settings'
import { AftertasteError, visible } from '@aftertaste/core/util'

const RESET: Flag = {
  key: 'reset',
  flag: 'reset',
  kind: { argument: 'command', example: "'npm run db:reset'" },
  help: 'A shell command that restores the state outside the tests, such as a database, before each run.',
}

function switchOf(flag: string, help: string): Flag {
  return { key: flag, flag, kind: SWITCH, help }
}

export const SEARCH_FLAGS = {
  bisect: [RESET, switchOf('replay', "Do not search. Run the tests of the pattern's alternatives, in their order.")],
  detect: [
    RESET,
    switchOf('files', 'Stop at order and locks between files.'),
    {
      key: 'budget',
      flag: 'budget',
      kind: { argument: DURATION.argument, example: '30m' },
      help: 'Stop searching after this time, and leave the rest in order.',
    },
    switchOf('write', 'Add the rules to aftertaste.json.'),
    switchOf('json', 'Print a JSON object.'),
  ],
} satisfies Record<string, Flag[]>

export function readReset({ reset }: SettingSource): string | undefined {
  const command = reset && TEXT.read(reset)
  if (command?.trim() === '')
    throw new AftertasteError(`--reset needs a command. If there is nothing to restore, write --reset "exit 0".`)
  return command
}

/** The host's own `--maxWorkers`, if it allows several. */
export function readWorkers(args: readonly string[]): number | undefined {
  const [, given] = /(?:^| )(?:--max-?workers|-w)[= ](\S*)/i.exec(args.join(' ')) ?? []
  if (given !== undefined && !/^[1-9]\d*%?$/.test(given))
    throw new AftertasteError(
      `--maxWorkers needs a number from 1 up, as in --maxWorkers 4, but got "${visible(given)}".`,
    )
  return Number(given) > 1 ? Number(given) : undefined
}
