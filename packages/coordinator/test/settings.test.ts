import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PatternError } from '@aftertaste/core/pattern/error'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { takeFlags } from '../src/settings/flags.ts'
import { offerFlags, offerHostFlags } from '../src/settings/invocation.ts'
import { loadSettings } from '../src/settings/load.ts'

const UNSET = { loadAll: false, allowStdin: true, rules: [], resources: {}, locks: {}, options: {} }

let root: string
const writeManifest = (text: string): void => writeFileSync(join(root, 'package.json'), text)
const texts = (input: { config?: unknown; args?: string[] } = {}): string[] =>
  loadSettings({ root, ...input }).patterns.map(({ text }) => text)

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'aftertaste-settings-'))
  writeManifest('{}')
  vi.stubEnv('CI', '')
})

afterEach(() => {
  rmSync(root, { recursive: true })
  vi.unstubAllEnvs()
  Reflect.deleteProperty(globalThis, Symbol.for('aftertaste.invocation'))
})

describe('loadSettings', () => {
  it('has defaults', () => {
    expect(loadSettings({ root })).toEqual({
      patterns: [],
      deps: true,
      lastFailed: false,
      hideSuccesses: false,
      ...UNSET,
    })
  })

  it.each([
    ['true', undefined, true],
    ['false', undefined, false],
    ['1', { loadAll: false }, false],
  ])('with CI=%s and the config %o, has loadAll %s', (value, config, loadAll) => {
    vi.stubEnv('CI', value)
    expect(loadSettings({ root, config })).toMatchObject({ loadAll })
  })

  it("leaves --load-all and its variable to a project's own option of that name", () => {
    const config = { options: { loadAll: { type: 'string' } } }
    const taken = (value) => ({ loadAll: false, options: { loadAll: { value } } })
    vi.stubEnv('AFTERTASTE_LOAD_ALL', 'fixtures')
    expect(loadSettings({ root, config })).toMatchObject(taken('fixtures'))
    expect(loadSettings({ root, config, args: ['--load-all', 'users'] })).toMatchObject(taken('users'))
    offerFlags(takeFlags(['--load-all=orders']).flags)
    expect(loadSettings({ root, config })).toMatchObject(taken('orders'))
  })

  it('lets each place replace the one below it, key by key', () => {
    writeManifest('{ "aftertaste": { "pattern": "manifest", "deps": false } }')
    expect(texts()).toEqual(['manifest'])
    const config = { pattern: ['one', 'two'], deps: undefined }
    expect(texts({ config })).toEqual(['one', 'two'])
    vi.stubEnv('AFTERTASTE_PATTERN', 'variable')
    expect(texts({ config })).toEqual(['variable'])
    offerFlags(takeFlags(['-p', 'flag'], { short: true }).flags)
    expect(loadSettings({ root, config, args: ['--', '--pattern=passed'] })).toEqual({
      patterns: [
        { text: 'flag', origin: '-p' },
        { text: 'passed', origin: '--pattern' },
      ],
      deps: false,
      lastFailed: false,
      hideSuccesses: false,
      ...UNSET,
    })
  })

  it('lets an empty pattern replace another, even a malformed one', () => {
    vi.stubEnv('AFTERTASTE_PATTERN', '/foo/bar/')
    expect(texts({ args: ['--pattern', ''] })).toEqual([])
  })

  it('takes the variables out of the environment, and remembers them', () => {
    vi.stubEnv('AFTERTASTE_PATTERN', 'cart')
    vi.stubEnv('AFTERTASTE_DEPS', '0')
    const first = loadSettings({ root })
    expect(first).toMatchObject({ patterns: [{ text: 'cart', origin: 'AFTERTASTE_PATTERN' }], deps: false })
    expect([process.env.AFTERTASTE_PATTERN, process.env.AFTERTASTE_DEPS]).toEqual([undefined, undefined])
    expect(loadSettings({ root })).toEqual(first)
  })

  it.each([
    ['1', true],
    ['TRUE', true],
    ['0 ', false],
    ['false', false],
    ['', true],
  ])('reads AFTERTASTE_DEPS=%j as %s', (text, deps) => {
    vi.stubEnv('AFTERTASTE_DEPS', text)
    expect(loadSettings({ root }).deps).toBe(deps)
  })

  it('reads --last-failed from the flag or else the variable', () => {
    expect(loadSettings({ root, args: ['--last-failed'] }).lastFailed).toBe(true)
    vi.stubEnv('AFTERTASTE_LAST_FAILED', '1')
    expect(loadSettings({ root }).lastFailed).toBe(true)
    expect(process.env.AFTERTASTE_LAST_FAILED).toBeUndefined()
    expect(loadSettings({ root, args: ['--no-last-failed'] }).lastFailed).toBe(false)
  })

  it('takes the rules whole from the config, or else from package.json', () => {
    const rules = [{ tests: { files: 'e2e/**' }, sequential: 'AllFinish' }]
    writeManifest(JSON.stringify({ aftertaste: { rules } }))
    expect(loadSettings({ root, config: { rules: undefined } }).rules).toMatchObject(rules)
    expect(loadSettings({ root, config: { rules: [] } }).rules).toEqual([])
  })

  it('has no flag or variable for the rules', () => {
    vi.stubEnv('AFTERTASTE_RULES', '[1]')
    expect(loadSettings({ root }).rules).toEqual([])
    expect(takeFlags(['--rules', 'x']).rest).toEqual(['--rules', 'x'])
  })

  it('refuses any other switch value', () => {
    vi.stubEnv('AFTERTASTE_DEPS', 'no')
    expect(texts).toThrow('Cannot read AFTERTASTE_DEPS: expected 1, 0, true or false, but got "no".')
  })

  it('finds package.json above the root, with a byte-order mark', () => {
    writeManifest('\uFEFF{ "aftertaste": { "deps": false } }')
    mkdirSync(join(root, 'test'))
    expect(loadSettings({ root: join(root, 'test') }).deps).toBe(false)
  })

  it('says where a malformed pattern came from', () => {
    writeManifest('{ "aftertaste": { "pattern": "/foo/bar/" } }')
    expect(texts).toThrow(PatternError)
    expect(texts).toThrow(`Cannot read \`pattern\` in the "aftertaste" key of ${join(root, 'package.json')}`)
  })

  it('names a package.json that is not JSON', () => {
    writeManifest('{')
    expect(texts).toThrow(`Cannot read ${join(root, 'package.json')}`)
  })

  it.each([
    [{ patern: 'x' }, 'Unknown key `patern` in the aftertaste config. Did you mean `pattern`?'],
    [
      { rule: [] },
      'Did you mean `rules`?\nThe keys are: pattern, deps, loadAll, allowStdin, hideSuccesses, rules, resources, locks, options, onStatus, timings.',
    ],
    [{ lastFailed: true }, 'Pass --last-failed, or set AFTERTASTE_LAST_FAILED=1.'],
    [{ deps: 'false' }, 'expected true or false, but got "false"'],
    [{ pattern: ['a', 2] }, 'expected a string or an array of strings, but got 2'],
    [{ pattern: /a/ }, 'but got a regular expression'],
    ['cart', 'expected an object'],
    [null, 'but got null'],
    [[], 'but got an array'],
  ])('refuses the config %o', (config, message) => {
    expect(() => texts({ config })).toThrow(message)
  })
})

describe('resources, locks and allowStdin', () => {
  it('are read', () => {
    const config = { resources: { db: './db.ts' }, locks: { browser: 2 }, allowStdin: false }
    expect(loadSettings({ root, config })).toMatchObject(config)
    expect(loadSettings({ root, config, args: ['--allow-stdin'] }).allowStdin).toBe(true)
    const rules = [{ tests: 'db', lock: 'postgres' }]
    expect(loadSettings({ root, config: { rules } }).rules).toEqual([
      { tests: { pattern: 'db' }, lock: [{ name: 'postgres' }], index: 0 },
    ])
  })

  it.each([
    [{ resources: [] }, '`resources` in the aftertaste config: expected an object'],
    [{ resources: { db: '' } }, '`resources.db` in the aftertaste config: expected the path of a module'],
    [{ locks: { browser: 0 } }, '`locks.browser` in the aftertaste config: expected a number of holders, from 1'],
    [{ rules: [{ tests: 'db', lock: [] }] }, '`rules[0].lock` in the aftertaste config: expected the name of a lock'],
  ])('refuse %j', (config, message) => {
    expect(() => texts({ config })).toThrow(message)
  })
})

describe('options', () => {
  const options = {
    headless: { type: 'boolean', default: true },
    slowMo: { type: 'duration', default: '2s' },
    offset: { type: 'number' },
    baseURL: { type: 'string', default: 'local' },
  }
  const values = (...args: string[]): unknown[] =>
    Object.values(loadSettings({ root, config: { options }, args }).options).map(({ value }) => value)

  it('come from the flag, the variable or the default', () => {
    vi.stubEnv('AFTERTASTE_OFFSET', '')
    expect(values()).toEqual([true, 2000, undefined, 'local'])
    vi.stubEnv('AFTERTASTE_SLOW_MO', '1m')
    vi.stubEnv('AFTERTASTE_BASE_URL', 'staging')
    expect(values()).toEqual([true, 60_000, undefined, 'staging'])
    expect(process.env.AFTERTASTE_BASE_URL).toBeUndefined()
    expect(values('--no-headless', '--offset', '-1.5', '--base-url=')).toEqual([false, 60_000, -1.5, ''])
  })

  it('name a bad value and its origin', () => {
    expect(() => values('--slow-mo', '30')).toThrow(/^Cannot read --slow-mo: expected a duration .* but got "30"/)
    vi.stubEnv('AFTERTASTE_OFFSET', 'two')
    expect(values).toThrow('Cannot read AFTERTASTE_OFFSET: expected a number, but got "two".')
  })

  const type = 'string'
  it.each([
    [{ a: true }, '`options.a` in the aftertaste config: expected an object'],
    [{ a: { type: 'bool' } }, 'Did you mean `boolean`?'],
    [{ a: { type, defualt: '' } }, 'Did you mean `default`?'],
    [{ a: { type, default: 1 } }, '`options.a.default` in the aftertaste config: expected a string, but got 1'],
    [{ a: { type, help: 'a\nb' } }, 'expected one line of text'],
    [{ 'base-url': { type } }, 'expected a name in camel case'],
    [{ timeout: { type } }, 'aftertaste has its own option timeout'],
    [{ noDeps: { type } }, 'aftertaste has its own --no-deps'],
    [{ maxWorkers: { type } }, '--max-workers is a flag of Jest'],
    [{ baseUrl: { type }, baseURL: { type } }, '--base-url also belongs to the option baseURL'],
  ])('refuse %j', (given, message) => {
    offerHostFlags({ name: 'Jest', flags: new Set(['max-workers']) })
    expect(() => texts({ config: { options: given } })).toThrow(message)
  })
})

describe('takeFlags', () => {
  it('leaves every other argument as it was', () => {
    const others = ['run', '-t', '007', '', '--patterns', '--no-pattern', '-p', 'app', '--', 'x']
    expect(takeFlags(['--no-deps', ...others, '--pattern', '-1 < NF'])).toEqual({
      flags: { deps: [{ text: 'false', origin: '--no-deps' }], pattern: [{ text: '-1 < NF', origin: '--pattern' }] },
      rest: others,
    })
  })

  it.each([[['-p', 'a=b']], [['-p=a=b']], [['-pa=b']], [['--pattern=a=b']]])('reads %j', (args) => {
    expect(takeFlags(args, { short: true }).flags.pattern?.[0]?.text).toBe('a=b')
  })

  it('lets the last switch win', () => {
    expect(loadSettings({ root, args: ['--no-deps', '--deps'] }).deps).toBe(true)
  })

  it.each([
    [['--pattern'], '--pattern needs a value, as in --pattern checkout.'],
    [['--pattern', '--run'], 'If --run is the value, write --pattern=--run.'],
    [['--no-deps=1'], '--no-deps takes no value'],
    [['--pattern', '$2', '==', '"Two"'], 'it was split over several arguments'],
  ])('refuses %j', (args, message) => {
    expect(() => takeFlags(args)).toThrow(message)
  })
})
