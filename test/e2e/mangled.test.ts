import { parsePattern } from '@aftertaste/core/pattern/pattern'
import { expect, it } from 'vitest'
import { expectNoInternalStack, FULL_MATRIX, hosts } from '../harness/index.ts'

const PATHS = [
  ['One', 'Two'],
  ['One', 'Twenty-two'],
  ['checkout', 'pays'],
  ['bar', 'foo'],
  ['path', 'foo/bar'],
  ['GET', '/api/2/users/'],
]
const SUITE = PATHS.map(([group, name]) => `describe('${group}', () => { it('${name}', () => {}) })`).join('\n')

/** The arguments as they arrive, and each suggestion with the names of the tests that it selects. */
const MANGLED: [string[], Record<string, string[]>][] = [
  [['/foo/bar/'], { '/foo/ && /bar/': ['foo', 'foo/bar'], '/foo\\/bar/': ['foo/bar'] }],
  [[' == "Two"'], { '$2 == "Two"': ['Two'] }],
  [['$2 == Two'], { '$2 == "Two"': ['Two'] }],
  [['$2\\ ==\\ "Two"'], { '$2 == "Two"': ['Two'] }],
  [[`'$2 == "Two"'`], { '$2 == "Two"': ['Two'] }],
  [['$2 == “Two”'], { '$2 == "Two"': ['Two'] }],
  [['$2 = "Two"'], { '$2 == "Two"': ['Two'] }],
  [['/One/ and /Two/'], { '/One/ && /Two/': ['Two'] }],
  [['/Two/ or /pays/'], { '/Two/ || /pays/': ['Two', 'pays'] }],
  [['/One/ and not /Two/'], { '/One/ && !/Two/': ['Twenty-two'] }],
  [['$2', '==', '"Two"'], { '$2 == "Two"': ['Two'] }],
  [['/TWO/i'], { 'tolower($0) ~ /two/': ['Two', 'Twenty-two'] }],
  [["'checkout'"], { '/checkout/': ['pays'] }],
  [['/api/2/users/'], { '/api\\/2\\/users/': ['/api/2/users/'] }],
]

for (const [index, host] of hosts.entries()) {
  // The command refuses a pattern before it starts the host, so by default the hosts share the cases.
  const cases = MANGLED.filter((_, at) => FULL_MATRIX || at % hosts.length === index)

  it(`each mangled pattern gets a suggestion that works (${host.label})`, { timeout: 0 }, async () => {
    const project = host.project({ 'a.test.ts': SUITE })
    const suggested = new Map<string, string[]>()
    for (const [args, suggestions] of cases) {
      const { exitCode, stderr } = await project.exec('aftertaste', ['--pattern', ...args])
      expect(exitCode, stderr).toBe(1)
      expect(stderr).toContain(`\n  ${args.join(' ')}\n`)
      expect(stderr).toMatch(/Cannot read --pattern: .*\n.*\n +\^+\n/)
      expectNoInternalStack(stderr)
      const printed = [...stderr.matchAll(/^[A-Z].*?: +(.+)$/gm)].map(([, pattern]) => pattern)
      for (const [pattern, names] of Object.entries(suggestions)) {
        expect(printed, stderr).toContain(pattern)
        const { matches } = parsePattern(pattern)
        expect(PATHS.filter((path) => matches({ path })).map(([, name]) => name)).toEqual(names)
        suggested.set(pattern, names)
      }
    }

    for (const [pattern, names] of [...suggested].slice(0, FULL_MATRIX ? undefined : 1)) {
      const { outcomes } = await project.run({ cli: true, args: ['--pattern', pattern] })
      const passed = PATHS.filter((path) => outcomes[path.join('.')] === 'passed')
      expect(passed.map(([, name]) => name)).toEqual(names)
    }
  })
}
