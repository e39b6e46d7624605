import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { History } from '../src/cache/history.ts'
import type { FileResult, HostTestResult } from '../src/results.ts'

const CART = { file: 'cart.test.ts', project: '' }
const OTHER = { file: 'other.test.ts', project: '' }
let root: string

const open = (): History => new History(root, 'vitest')
const folder = (): string => join(root, 'node_modules/.cache/aftertaste')
const cacheFile = (): string => join(folder(), readdirSync(folder())[0])
const failed = (name: string, nth = 0) => ({ path: name.split('.'), nth })

/** `tests` reads as `group.a:passed b:blocked`. */
function result(tests: string, more: Partial<FileResult> = {}): FileResult {
  const words = tests.split(' ').filter(Boolean)
  return {
    ...CART,
    broken: false,
    tests: words.map((word, index) => {
      const [name, outcome] = word.split(':')
      const state =
        outcome === 'blocked' ? { outcome: 'skipped', note: { blockedBy: { ...OTHER, path: [] } } } : { outcome }
      return { ...CART, path: name.split('.'), position: index + 1, ...state } as HostTestResult
    }),
    ...more,
  }
}

/** Records each result as a run of its own, and reads the cache as the next run would. */
function after(...runs: FileResult[]): History {
  for (const run of runs) open().record([run])
  return open()
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'aftertaste-history-'))
  writeFileSync(join(root, 'package.json'), '{}')
})

afterEach(() => rmSync(root, { recursive: true }))

describe('failures', () => {
  it('are the tests that failed or were blocked, told apart by their place among namesakes', () => {
    const history = after(result('g.a:passed a:failed g.a:blocked b:skipped'))
    expect(history.failedIn(CART)).toEqual([failed('a'), { ...failed('g.a', 1), of: 2 }])
    expect(history.failedIn({ ...CART, project: 'api' })).toBeUndefined()
  })

  it('outlast a skip and a run of other files, but not a pass', () => {
    const first = result('kept:failed fixed:failed')
    const history = after(first, result('new:passed kept:skipped fixed:passed'), result('a:passed', OTHER))
    expect(history.failedIn(CART)).toEqual([failed('kept')])
    expect(after(result('kept:passed')).failedIn(CART)).toBeUndefined()
  })

  it('cover the file of one that is gone, until that has run whole', () => {
    const history = after(result('a:passed b:failed'), result('a:passed renamed:skipped', { note: { chosen: 1 } }))
    expect([history.failedIn(CART), history.whyFailed(CART)]).toEqual(['all', expect.stringContaining('renamed')])
    expect(after(result('a:passed', { note: { chosen: 1 } })).failedIn(CART)).toBeUndefined()
  })

  it('outlast a run that ended before the file loaded', () => {
    expect(after(result('a:failed'), result('')).failedIn(CART)).toEqual([failed('a')])
    expect(after(result('', { note: { chosen: 0 } })).failedIn(CART)).toBeUndefined()
  })

  it('cover a broken file, though each part of it has passed since', () => {
    expect(after(result('a:passed', { broken: true })).failedIn(CART)).toBe('all')
    const parts = ['a:passed b:skipped', 'a:skipped b:passed'].map((tests) => result(tests, { note: { chosen: 1 } }))
    expect(after(...parts).failedIn(CART)).toBe('all')
  })

  it('do not cling to the declared skips of a file that was broken', () => {
    const mended = result('a:passed b:skipped', { note: { chosen: 2 } })
    expect(after(result('', { broken: true }), mended).failedIn(CART)).toBeUndefined()
  })
})

describe('a duration', () => {
  it('is replaced only by a run of most of the file', () => {
    const full = result('a:passed b:passed c:passed', { duration: 90 })
    expect(after(full, result('a:passed b:skipped c:skipped', { duration: 1 })).durationOf(CART)).toBe(90)
    expect(after(result('', { broken: true, duration: 2 })).durationOf(CART)).toBe(90)
    expect(after(result('a:passed b:passed c:passed')).durationOf(CART)).toBe(90)
    expect(after(result('a:passed b:failed c:skipped', { duration: 60 })).durationOf(CART)).toBe(60)
  })

  it('follows a file that always skips most of its tests', () => {
    const run = (duration: number): FileResult => result('a:passed b:skipped c:skipped', { duration })
    expect(after(run(5), run(7)).durationOf(CART)).toBe(7)
  })
})

describe('the last run', () => {
  const run = result('a:passed b:failed c:blocked d:skipped')
  const timed = { ...run, tests: run.tests.map((test, index) => ({ ...test, duration: 11.6 * index })) }

  it('has a result for each test that ran or was blocked', () => {
    expect(after(timed).lastRunOf(CART, run.tests)).toEqual({
      broken: false,
      results: [
        { outcome: 'passed', duration: 0 },
        { outcome: 'failed', duration: 12 },
        { outcome: 'blocked' },
        undefined,
      ],
    })
    expect(after(result('', { broken: true })).lastRunOf(CART, [])).toEqual({ broken: true, results: [] })
  })

  it('gives no test the result of another, once the file has changed', () => {
    const { tests } = result('b:passed a:passed')
    expect(after(timed).lastRunOf(CART, tests)?.results).toEqual([undefined, undefined])
  })

  it('holds nothing of the runs before it', () => {
    expect(after(timed, result('a:passed', OTHER)).lastRunOf(CART, run.tests)).toBeUndefined()
  })

  it('takes about two bytes for a quick test', () => {
    after(result('aVeryLongName:passed '.repeat(1000)))
    expect(readFileSync(cacheFile(), 'utf8').length).toBeLessThan(2200)
  })
})

describe('the cache', () => {
  it('is empty until a run is recorded, and names no passing test', () => {
    const history = open()
    history.record([])
    expect([history.isEmpty, existsSync(folder())]).toEqual([true, false])
    history.record([result('greenTest:passed')])
    expect([history.isEmpty, open().isEmpty]).toEqual([false, false])
    expect(readFileSync(cacheFile(), 'utf8')).not.toContain('greenTest')
  })

  it('is read when first asked', () => {
    const early = open()
    after(result('a:failed'))
    expect(early.failedIn(CART)).toEqual([failed('a')])
  })

  it('is one file for each host and root, in the nearest package', () => {
    mkdirSync(join(root, 'sub'))
    const histories = [open(), new History(root, 'jest'), new History(join(root, 'sub'), 'jest')]
    for (const history of histories) {
      expect(history.isEmpty).toBe(true)
      history.record([result('a:passed')])
    }
    expect(readdirSync(folder())).toHaveLength(3)
  })

  it('keeps what an overlapping run recorded', () => {
    const slow = open()
    expect(slow.isEmpty).toBe(true)
    after(result('a:failed'))
    slow.record([result('b:failed', OTHER)])
    expect([open().failedIn(CART), open().failedIn(OTHER)]).toEqual([[failed('a')], [failed('b')]])
  })

  it.each<[string, (text: string) => string]>([
    ['cut short', (text) => text.slice(0, -5)],
    ['null', () => 'null'],
    ['of another version', (text) => text.replace('"version":2', '"version":0')],
    ['holding a wrong duration', (text) => text.replace('"duration":5', '"duration":"5"')],
    ['holding a wrong path', (text) => text.replace('["a"]', '[1]')],
    ['holding wrong marks', (text) => text.replace('"marks":"f0"', '"marks":0')],
    ['holding a wrong entry', () => '{"version":2,"files":{"a":null}}'],
  ])('is ignored and replaced when %s', (_, damage) => {
    after(result('a:failed', { duration: 5 }))
    writeFileSync(cacheFile(), damage(readFileSync(cacheFile(), 'utf8')))
    expect(open().isEmpty).toBe(true)
    expect(after(result('b:failed')).failedIn(CART)).toEqual([failed('b')])
  })

  it('is kept in memory where it cannot be written', () => {
    writeFileSync(join(root, 'node_modules'), '')
    const history = open()
    history.record([result('a:failed')])
    history.record([result('a:passed', OTHER)])
    expect([history.failedIn(CART), open().isEmpty]).toEqual([[failed('a')], true])
  })

  // Permissions do not bind root, and Windows has none of this kind.
  it.runIf(process.getuid?.())('is not believed when it is read-only', () => {
    after(result('a:passed'))
    chmodSync(folder(), 0o555)
    const { isEmpty } = after(result('a:failed'))
    chmodSync(folder(), 0o755)
    expect(isEmpty).toBe(true)
  })
})
