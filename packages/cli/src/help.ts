import { join } from 'node:path'
import {
  ALL_OPTIONS,
  type Definitions,
  type Flag,
  type OptionDefinition,
  optionOf,
  optionsOf,
  readManifest,
  takeFlags,
  variableOf,
} from '@aftertaste/coordinator/settings'
import { isUserError } from '@aftertaste/core/util'
import { chooseHost } from './choose-host.ts'
import { askForDefinitions } from './definitions.ts'
import { HOST_FLAG, readHostFlag } from './host-flag.ts'

type HelpRow = [term: string, meaning: string]

const COMMANDS: HelpRow[] = [
  ['run', 'Run the tests once, in Vitest or Jest. The default.'],
  ['list [--json]', 'Print the tests that would run, one a line.'],
  ['explain', 'Show how the pattern is read, and why each test is selected, pulled in or made to wait.'],
  ['watch', 'Watch the suite as a full-screen tree.'],
  ['graph [--format F]', 'Print the dependency graph as mermaid, dot or html.'],
  ['init [--dry-run]', "Add aftertaste to the host's config, link, and link again on each install."],
  ['link', "Let the project's own vitest and jest commands take our long flags."],
  ['unlink', 'Undo link.'],
]

export function version(): string {
  return String(readManifest(join(import.meta.dirname, '..', 'package.json')).fields.version)
}

/** The help is printed even where there is no host or the config is broken. */
export async function printHelp(args: readonly string[]): Promise<void> {
  try {
    const { flags, rest } = takeFlags(args, { options: [HOST_FLAG] })
    const host = chooseHost(process.cwd(), readHostFlag(flags.host))
    const hostArgs = rest.filter((arg) => !['--help', '-h', '--version'].includes(arg))
    console.log(helpText(await askForDefinitions(host, hostArgs)))
  } catch (error) {
    if (!isUserError(error)) throw error
    console.log(helpText({}))
    console.error(`\nThe project's own flags are not shown. ${error.message}`)
  }
}

function helpText(definitions: Definitions): string {
  const own = Object.entries(definitions).map(([name, definition]) => projectRow(name, definition))
  const flags: HelpRow[] = [
    ...[...ALL_OPTIONS, HOST_FLAG].map((flag): HelpRow => [spell(flag), flag.help]),
    ['-h, --help', 'Show this help.'],
    ['    --version', "Show aftertaste's version."],
  ]
  const variables = [...ALL_OPTIONS, ...optionsOf(definitions)].map(
    (option): HelpRow => [
      variableOf(option),
      option.kind.argument
        ? `As --${option.flag}.`
        : `1 or true as --${option.flag}; 0 or false as --no-${option.flag}.`,
    ],
  )
  return `Usage: aftertaste [command] [flags] [the host's own flags and paths]
       aftertaste init [--dry-run] [--host ${HOST_FLAG.kind.argument}]
       aftertaste link | unlink [--host ${HOST_FLAG.kind.argument}]

${table('Commands', COMMANDS)}

${table('Flags', flags)}
${own.length > 0 ? `\n${table("The project's own flags", own)}\n` : ''}
${table('Variables', variables)}

Examples:
  aftertaste -p checkout
  aftertaste -p '$2 == "Two" && !/slow/' --coverage
  aftertaste explain -p checkout`
}

function projectRow(name: string, definition: OptionDefinition): HelpRow {
  const { flag, kind, help } = optionOf(name, definition)
  const shown = definition.type === 'string' ? JSON.stringify(definition.default) : definition.default
  const unit = definition.type === 'duration' && typeof shown === 'number' ? 'ms' : ''
  return [
    kind.argument ? `--${flag} <${kind.argument}>` : `--[no-]${flag}`,
    shown === undefined ? help : `${help} Default: ${shown}${unit}.`.trim(),
  ]
}

/** A switch that is on by default is shown in the form that changes something. */
function spell({ flag, short, kind, default: initial }: Flag): string {
  const long = kind.argument ? `--${flag} <${kind.argument}>` : `--${initial === true ? 'no-' : ''}${flag}`
  return `${short ? `-${short}, ` : '    '}${long}`
}

function table(title: string, rows: readonly HelpRow[]): string {
  const width = Math.max(...rows.map(([term]) => term.length))
  return [`${title}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join('\n')
}
