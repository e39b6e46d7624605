import { join } from 'node:path'
import { readManifest } from '@aftertaste/coordinator/settings/manifest'
import { ALL_OPTIONS, type Flag, variableOf } from '@aftertaste/coordinator/settings/options'
import { HOST_FLAG } from './host-flag.ts'

type Row = [term: string, meaning: string]

const COMMANDS: Row[] = [
  ['run', 'Run the tests once, in Vitest or Jest. The default.'],
  ['list [--json]', 'Print the tests that would run, one a line.'],
  ['explain', 'Show how the pattern is read, and why each test is selected, pulled in or made to wait.'],
  ['watch', 'Watch the suite as a full-screen tree.'],
  ['graph [--format F]', 'Print the dependency graph as mermaid, dot or html.'],
  ['link', "Let the project's own vitest and jest commands take our long flags."],
  ['unlink', 'Undo link.'],
]

export function version(): string {
  return String(readManifest(join(import.meta.dirname, '..', 'package.json')).fields.version)
}

export function helpText(): string {
  const flags: Row[] = [
    ...[...ALL_OPTIONS, HOST_FLAG].map((flag): Row => [spell(flag), flag.help]),
    ['-h, --help', 'Show this help.'],
    ['    --version', "Show aftertaste's version."],
  ]
  const variables = ALL_OPTIONS.map(
    (option): Row => [
      variableOf(option),
      option.kind.argument
        ? `As --${option.flag}.`
        : `1 or true as --${option.flag}; 0 or false as --no-${option.flag}.`,
    ],
  )
  return `Usage: aftertaste [command] [flags] [the host's own flags and paths]
       aftertaste link | unlink [--host ${HOST_FLAG.kind.argument}]

${table('Commands', COMMANDS)}

${table('Flags', flags)}

${table('Variables', variables)}

Examples:
  aftertaste -p checkout
  aftertaste -p '$2 == "Two" && !/slow/' --coverage
  aftertaste explain -p checkout`
}

/** A switch that is on by default is shown in the form that changes something. */
function spell({ flag, short, kind, default: initial }: Flag): string {
  const long = kind.argument ? `--${flag} <${kind.argument}>` : `--${initial === true ? 'no-' : ''}${flag}`
  return `${short ? `-${short}, ` : '    '}${long}`
}

function table(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length))
  return [`${title}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join('\n')
}
