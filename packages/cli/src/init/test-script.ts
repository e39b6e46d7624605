import { basename, join } from 'node:path'
import type { HostName } from '@aftertaste/coordinator/host'

/** The program that gets the flags which are passed to a script. */
export interface ScriptEnd {
  /** As the script spells it. */
  readonly program: string
  /** `launcher` is the host's entry in node_modules/.bin, and `command` is aftertaste itself. */
  readonly is: 'launcher' | 'command' | 'other'
  /** The script that starts the program, which the first may call. */
  readonly last: string
  /** The program's arguments, without their quotes. */
  readonly args: readonly string[]
  /** Where the script goes with `cd` before it, if anywhere. */
  readonly folder: string
}

const TOKEN = /(?:"[^"]*"|'[^']*'|[^\s"'&|;])+|[&|;]+/g
const ASSIGNMENT = /^\w+=/
/** These start the rest of their line, found as a shell would find it. */
const PASSES_ON = /^(?:env|cross-env|npx|exec|c8|nyc)$/
const PASSES_ON_AFTER_DASHES = /^(?:dotenv|dotenvx|env-cmd)$/

/**
 * Follows a script of package.json to its last command. It reads the script and runs nothing, since a test script may
 * reset a database. `undefined` if there is no such script, or only the placeholder of `npm init`.
 */
export function endOfScript(host: HostName, scripts: Record<string, unknown>, name: string): ScriptEnd | undefined {
  const { [name]: script, ...others } = scripts
  if (typeof script !== 'string' || /^\s*$|no test specified/.test(script)) return undefined
  const tokens = script.match(TOKEN) ?? []
  const [program = script, ...args] = withoutPrefixes(
    tokens.slice(tokens.findLastIndex((each) => /^[&|;]/.test(each)) + 1),
  )
  const moves = tokens.flatMap((each, at) => (each === 'cd' ? unquoted(tokens[at + 1] ?? '') : []))
  const end = { program, last: name, args: args.map(unquoted), folder: join('.', ...moves) }
  const isLauncher = (word = ''): boolean => word.replaceAll('\\', '/').endsWith(`node_modules/.bin/${host}`)
  if (program === host || isLauncher(program) || (program === 'node' && args.some(isLauncher)))
    return { ...end, is: 'launcher' }
  if (program === 'aftertaste') return { ...end, is: 'command' }
  if (!/^(?:npm|pnpm|yarn|bun)$/.test(program)) return { ...end, program: basename(program), is: 'other' }
  const [next = '', ...rest] = args[0] === 'run' || args[0] === 'exec' ? args.slice(1) : args
  const inner = endOfScript(host, others, next) ?? { ...end, program: next, is: next === host ? 'launcher' : 'other' }
  // npm keeps the flags that come before a `--`.
  const keepsFlags = program === 'npm' && !rest.includes('--')
  return keepsFlags ? { ...inner, program: `npm ${args.slice(0, 2).join(' ')}`, is: 'other' } : inner
}

/** The value that a script gives its program for one of `flags`. */
export function flagValue({ args }: ScriptEnd, ...flags: string[]): string | undefined {
  const at = args.findLastIndex((arg) => flags.includes(arg.replace(/=.*/s, '')))
  return at < 0 ? undefined : (/=(.*)/s.exec(args[at] as string)?.[1] ?? args[at + 1])
}

function unquoted(token: string): string {
  return token.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')
}

function withoutPrefixes(words: readonly string[]): readonly string[] {
  const [first = '', ...rest] = words
  if (ASSIGNMENT.test(first) || PASSES_ON.test(first)) return withoutPrefixes(rest)
  const dashes = PASSES_ON_AFTER_DASHES.test(first) ? rest.indexOf('--') : -1
  return dashes < 0 ? words : withoutPrefixes(rest.slice(dashes + 1))
}
