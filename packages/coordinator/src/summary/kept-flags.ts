import type { HostName } from '../host.ts'

/** How many values a flag takes. A `list`, which only Jest has, takes every word up to the next flag. */
type Arity = 'switch' | 'value' | 'list'

const words = (text: string): string[] => text.split(/\s+/)

/** The host's flags without which a test would not be found, or would run differently. */
const KEPT: Record<HostName, Record<Arity, string[]>> = {
  vitest: {
    switch: words('globals dom isolate'),
    value: words(
      'c config configLoader r root dir project exclude mode environment pool execArgv testTimeout hookTimeout',
    ),
    list: [],
  },
  jest: {
    switch: words('injectGlobals automock clearMocks resetMocks restoreMocks resetModules'),
    value: words(`c config rootDir preset env testEnvironment testEnvironmentOptions testTimeout globals transform
      moduleNameMapper resolver runner testRunner globalSetup globalTeardown`),
    list: words(`projects selectProjects ignoreProjects roots testMatch testRegex testPathIgnorePatterns setupFiles
      setupFilesAfterEnv modulePaths moduleDirectories moduleFileExtensions transformIgnorePatterns`),
  },
}

/** Those of the host's arguments that a rerun needs, as they were typed. */
export function keptFlags(host: HostName, args: readonly string[]): string[] {
  const kept: string[] = []
  let taking: Arity | undefined
  for (const arg of args) {
    if (arg === '--') break
    if (arg.startsWith('-')) {
      const arity = arityOf(host, arg)
      if (arity) kept.push(arg)
      taking = arity === 'list' || !arg.includes('=') ? arity : undefined
      continue
    }
    if (taking && (taking !== 'switch' || /^(?:true|false)$/.test(arg))) kept.push(arg)
    if (taking !== 'list') taking = undefined
  }
  // A config given as JSON may span lines.
  return kept.map((arg) => arg.replace(/\s*[\t\n\r]\s*/g, ' '))
}

function arityOf(host: HostName, flag: string): Arity | undefined {
  const name = flag.replace(/^--?(?:no-)?|=.*/gs, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  return (['switch', 'value', 'list'] as const).find((arity) => KEPT[host][arity].includes(name))
}
