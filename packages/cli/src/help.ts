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
import { AftertasteError, isUserError, nearest, visible } from '@aftertaste/core/util'
import { chooseHost } from './choose-host.ts'
import { askForDefinitions } from './definitions.ts'
import { HOST_FLAG, readHostFlag } from './host-flag.ts'
import { SEARCH_FLAGS } from './search/flags.ts'

type HelpRow = [term: string, meaning: string]

interface CommandHelp {
  readonly summary: string
  /** The flags that only this command takes. */
  readonly flags?: readonly HelpRow[]
  readonly examples: readonly string[]
  /** It takes neither the flags of a run nor the host's. */
  readonly isSetUp?: true
}

const COMMANDS = new Map<string, CommandHelp>(
  Object.entries({
    run: {
      summary: 'Run the tests once. The default.',
      examples: ['init', '-p checkout', `-p '$2 == "Two" && !/slow/' --coverage`, 'help graph'],
    },
    list: {
      summary: 'Print the tests that would run, one a line.',
      flags: [['--json', 'Print a JSON array.']],
      examples: ['list -p checkout'],
    },
    explain: {
      summary: 'Show how the pattern is read, and why each test is selected, pulled in or made to wait.',
      examples: ['explain -p checkout'],
    },
    watch: { summary: 'Watch the suite as a full-screen tree. Press ? there for the keys.', examples: ['watch api'] },
    graph: {
      summary: 'Print the dependency graph.',
      flags: [['--format <mermaid|dot|html>', 'How to draw it. Default: mermaid.']],
      examples: ['graph --format html > graph.html'],
    },
    bisect: {
      summary: 'Find the earlier tests that one test needs, or that break it.',
      flags: SEARCH_FLAGS.bisect.map(searchRow),
      examples: [`bisect -p 'updates an article'`, `bisect -p refunds --reset 'npm run db:reset'`],
    },
    detect: {
      summary: 'Find the rules under which each test passes alone, and the suite passes in parallel.',
      flags: SEARCH_FLAGS.detect.map(searchRow),
      examples: ['detect --files', `detect --reset 'npm run db:reset' --budget 30m --write`],
    },
    init: {
      summary: "Add aftertaste to the host's config, link, and link again on each install.",
      flags: [
        ['--dry-run', 'Print the changes, and write nothing.'],
        ['-c, --config <file>', 'The config to edit, if it is not the usual one. It can be repeated.'],
      ],
      examples: ['init --dry-run', 'init --config test/jest-e2e.json'],
      isSetUp: true,
    },
    link: {
      summary: "Let the project's own vitest and jest commands take our long flags.",
      examples: ['link'],
      isSetUp: true,
    },
    unlink: { summary: 'Undo link.', examples: ['unlink'], isSetUp: true },
    help: { summary: 'Show this help, or that of one command.', examples: ['help init'], isSetUp: true },
  } satisfies Record<string, CommandHelp>),
)

const ABOUT: readonly HelpRow[] = [
  ['-h, --help', 'Show this help.'],
  ['    --version', "Show aftertaste's version."],
]

export function version(): string {
  return String(readManifest(join(import.meta.dirname, '..', 'package.json')).fields.version)
}

/** The help is printed even where there is no host or the config is broken. */
export async function printHelp(args: readonly string[]): Promise<void> {
  const [first = '', second = ''] = args
  if (first === 'help' && /^[^-]/.test(second) && !COMMANDS.has(second)) {
    const meant = nearest(second, [...COMMANDS.keys()])
    throw new AftertasteError(`There is no command "${visible(second)}". Did you mean \`aftertaste help ${meant}\`?`)
  }
  const asked = first === 'help' ? second : first
  const name = asked !== 'help' && COMMANDS.has(asked) ? asked : 'run'
  if (COMMANDS.get(name)?.isSetUp) return console.log(helpText(name, {}))
  try {
    const { flags, rest } = takeFlags(args, { options: [HOST_FLAG] })
    const host = chooseHost(process.cwd(), readHostFlag(flags.host))
    const hostArgs = rest.filter((arg) => !['help', '--help', '-h', '--version'].includes(arg))
    console.log(helpText(name, await askForDefinitions(host, hostArgs)))
  } catch (error) {
    if (!isUserError(error)) throw error
    console.log(helpText(name, {}))
    console.error(`\nThe project's own flags are not shown. ${error.message}`)
  }
}

function helpText(name: string, definitions: Definitions): string {
  const { summary, flags = [], examples, isSetUp } = COMMANDS.get(name) as CommandHelp
  const isGeneral = name === 'run'
  const commands = Array.from(COMMANDS, ([word, each]): HelpRow => {
    const own = each.flags?.map(([term]) => ` [${/--\S+/.exec(term)?.[0]}]`) ?? []
    return [word + (own.length > 2 ? ' [flags]' : own.join('')), each.summary]
  })
  const shared = [...(isSetUp ? [] : ALL_OPTIONS), HOST_FLAG].map((flag): HelpRow => [spell(flag), flag.help])
  const own = Object.entries(definitions).map(([key, definition]) => projectRow(key, definition))
  const sections = [
    `Usage: aftertaste ${isGeneral ? '[command]' : name} [flags]${isSetUp ? '' : " [the host's own flags and paths]"}`,
    isGeneral ? "Ordered and dependent tests for the project's Vitest or Jest, which is called the host." : summary,
    isGeneral && table('Commands', commands),
    table('Flags', [
      ...flags.map(([term, meaning]): HelpRow => [term.replace(/^--/, '    --'), meaning]),
      ...shared,
      ...(isGeneral ? ABOUT : []),
    ]),
    own.length > 0 && table("The project's own flags", own),
    isGeneral && table('Variables', [...ALL_OPTIONS, ...optionsOf(definitions)].map(variableRow)),
    ['Examples:', ...examples.map((example) => `  aftertaste ${example}`)].join('\n'),
  ]
  return sections.filter(Boolean).join('\n\n')
}

function searchRow(flag: Flag): HelpRow {
  return [spell(flag).trimStart(), flag.help]
}

function variableRow(option: (typeof ALL_OPTIONS)[number]): HelpRow {
  const { flag, kind } = option
  return [variableOf(option), kind.argument ? `As --${flag}.` : `1 or true as --${flag}; 0 or false as --no-${flag}.`]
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
