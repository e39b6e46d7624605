import { expect } from 'vitest'
import { expectInOrder, forEachHost, sharedRun } from '../harness/index.ts'

const NO_GROUP_RETRY = 'This Jest cannot run a group again. Upgrade to Jest 30.5, or drop the retry.'

sharedRun('a chain with retry', { workers: 2 }, ({ scenario, folder, overall, host }) => {
  if (host.is('jest-29', 'jest-30.0')) {
    scenario('is refused', `sequentialGroup('cart', { retry: 1 }, () => { it('a', () => trace('a')) })`, (file) =>
      expect(file).toMatchObject({ failed: true, trace: [], message: expect.stringContaining(NO_GROUP_RETRY) }),
    )
    return folder(
      'blocks its dependants',
      {
        'a.test.ts': `sequentialGroup('cart', { retry: 1 }, () => { it('opens', () => trace('opens')) })`,
        'b.test.ts': `after({ files: './a.test.ts' }, () => { it('reads', () => trace('reads')) })`,
      },
      (results, run) => {
        expect(results.reasons.reads).toContain('a.test.ts, which failed before its tests ran')
        expect(results.trace).toEqual([])
        expect(run.exitCode).toBe(1)
      },
    )
  }

  scenario(
    'runs again whole, with its hooks and resources',
    `let made = 0
    sequentialGroup('cart', { retry: 2 }, () => {
      beforeAll(() => trace('before'))
      afterAll(() => trace('after'))
      const cart = step('opens', () => ++made)
      withResource(() => trace('acquire'), () => trace('release'), () => { it('pays', () => flaky('pays', 1)) })
      it('ships', () => trace('ships ' + cart.value))
    })`,
    (file) => {
      const attempt = ['before', 'acquire', 'pays', 'release']
      expect(file.trace).toEqual([...attempt, 'after', ...attempt, 'ships 2', 'after'])
      expect(file.outcomes).toEqual({ 'cart.opens': 'passed', 'cart.pays': 'passed', 'cart.ships': 'passed' })
      expect(file.reasons).toEqual({})
      expect(file.failed).toBe(false)
    },
  )

  scenario(
    'fails if it never passes whole',
    `let attempt = 0
    sequentialGroup('cart', { retry: 1 }, () => {
      it('opens', () => { if (++attempt === 2) boom('second') })
      it('pays', () => boom('first'))
    })
    after('pays', () => { it('ships', () => trace('ships')) })`,
    (file) => {
      expect(file.outcomes).toEqual({ 'cart.opens': 'failed', 'cart.pays': 'blocked', ships: 'blocked' })
      expect(file.reasons.ships).toMatch(/blocked by .*opens/)
    },
  )

  for (const hook of ['beforeAll', 'afterAll']) {
    scenario(
      `runs again if its ${hook} throws`,
      `sequentialGroup('cart', { retry: 1 }, () => { ${hook}(() => flaky('hook', 1)); it('opens', () => {}) })
      after('opens', () => { it('ships', () => trace('ships')) })`,
      (file) => {
        expect(file.trace).toEqual(['hook', 'hook', 'ships'])
        expect(file.failed).toBe(false)
      },
    )
  }

  scenario(
    'acquires again what it could not',
    `sequentialGroup('cart', { retry: 1 }, () => {
      withResource(() => flaky('acquire', 1), () => trace('release'), () => { it('opens', () => trace('opens')) })
    })`,
    (file) => {
      expect(file.trace).toEqual(['acquire', 'acquire', 'opens', 'release'])
      expect(file.failed).toBe(false)
    },
  )

  scenario(
    'runs again if a release throws, and fails if it always does',
    `for (const [name, failures] of [['once', 1], ['always', 9]]) {
      sequentialGroup(name, { retry: 2 }, () => {
        describe('inner', () => { withResource(() => {}, () => flaky(name, failures), () => { it('opens', () => {}) }) })
      })
    }`,
    (file, run) => {
      expect(file.trace).toEqual(['once', 'once', 'always', 'always', 'always'])
      expect(file.failed).toBe(true)
      expect(run.output).toContain('always failed on attempt 3')
      expect(run.output).not.toMatch(/(once|always) failed on attempt [12]/)
    },
  )

  scenario(
    'nests',
    `sequentialGroup('outer', { retry: 1 }, () => {
      sequentialGroup('inner', { retry: 1 }, () => { it('a', () => trace('a')); it('b', () => flaky('b', 3)) })
      it('c', () => trace('c'))
    })`,
    (file) => {
      expect(file.trace.join('')).toBe('ababababc')
      expect(file.outcomes).toEqual({ 'outer.inner.a': 'passed', 'outer.inner.b': 'passed', 'outer.c': 'passed' })
    },
  )

  scenario(
    'waits for a prerequisite in the middle',
    `sequentialGroup('cart', { retry: 1 }, () => {
      it('opens', () => trace('opens'))
      after('stocks', () => { it('pays', () => flaky('pays', 1)) })
    })
    it('stocks', () => trace('stocks'))`,
    (file) => expect(file.trace).toEqual(['stocks', 'opens', 'pays', 'opens', 'pays']),
  )

  scenario(
    'leaves concurrent neighbours alone',
    `${host.pick({ vitest: 'describe.concurrent', jest: 'describe' })}('all', () => {
      sequentialGroup('cart', { retry: 1 }, () => {
        it('opens', () => trace('opens'))
        describe('adds', () => {
          it.concurrent('one', async () => { await meet('adds'); flaky('one', 1) })
          it.concurrent('two', () => meet('adds'))
        })
      })
      it.concurrent('neighbour', () => span('neighbour'))
      after('opens', () => { it.concurrent('dependant', async () => trace('dependant')) })
    })`,
    (file) => {
      expectInOrder(file.trace, ['neighbour start', 'neighbour end'])
      expect(file.trace.filter((event) => !event.startsWith('neighbour')).join(' ')).toBe(
        'opens one opens one dependant',
      )
      expect(Object.values(file.outcomes)).toEqual(Array(5).fill('passed'))
    },
  )

  folder(
    'is waited for by other files',
    {
      'a.test.ts': `
        let made = 0
        sequentialGroup('cart', { retry: 1 }, () => { step('opens', () => ++made); it('pays', () => flaky('pays', 1)) })`,
      'b.test.ts': `
        after({ files: './a.test.ts', pattern: 'opens' }, () => { it('reads', async () => trace('read ' + await valueOf('opens'))) })`,
    },
    (results) => expect(results.trace).toEqual(['pays', 'pays', 'read 2']),
  )

  folder(
    'forgets the values of earlier attempts',
    {
      'a.test.ts': `
        let attempt = 0
        sequentialGroup('cart', { type: 'AllFinish', retry: 1 }, () => {
          step('opens', () => (++attempt === 1 ? 'stale' : boom()))
          it('reads', async () => { trace(await valueOf('opens').catch((error) => error.message)); flaky('reads', 1) })
        })`,
      'b.test.ts': `
        after('AllFinish', { files: './a.test.ts' }, () => {
          it('asks', () => expect(valueOf('opens')).rejects.toThrow('has no value'))
        })`,
    },
    (results) => {
      expect(results.trace).toEqual(['stale', 'reads', expect.stringContaining('has no value'), 'reads'])
      expect(results.outcomes.asks).toBe('passed')
    },
  )

  overall('counts each test once', (run) => {
    expect(run.output).toMatch(
      host.pick({
        vitest: /Tests +2 failed \| 26 passed \| 2 skipped \(30\)/,
        jest: /Tests: +2 failed, 2 skipped, 26 passed, 30 total/,
      }),
    )
    expect(run.exitCode).toBe(1)
  })
})

forEachHost('a chain that would wait halfway is refused, and is not taken for a crash', async (host) => {
  const files = {
    'a.test.ts': `
      sequentialGroup('cart', { retry: 1 }, () => {
        it('opens', () => trace('opens'))
        after({ files: './b.test.ts', pattern: 'stocks' }, () => { it('pays', () => trace('pays')) })
      })`,
    'b.test.ts': `after({ files: './a.test.ts', pattern: 'opens' }, () => { it('stocks', () => trace('stocks')) })`,
    'c.test.ts': `
      sequentialGroup('cart', { retry: 1 }, () => {
        it('opens', () => trace('opens'))
        after('counts', () => { it('pays', () => trace('pays')) })
      })
      after('opens', () => { it('counts', () => trace('counts')) })`,
  }
  const run = await host.run(files, { workers: 2 })
  for (const file of ['a.test.ts', 'c.test.ts'])
    expect(run.file(file).message).toContain('The group "cart" is retried as a whole, so it cannot wait halfway')
  expect(run.reasons.stocks).toContain('a.test.ts, which failed before its tests ran')
  expect(run.stderr).toContain('Failed: a.test.ts, which failed before its tests ran')
  expect(run).toMatchObject({ exitCode: 1, trace: [] })
})

forEachHost('an attempt that fails neither trips --bail nor shifts snapshots', async (host) => {
  const project = host.project({
    'cart.test.ts': `
      it('is first', () => expect('first').toMatchSnapshot())
      sequentialGroup('cart', { retry: 1 }, () => {
        it('opens', () => expect('open').toMatchSnapshot())
        it('pays', () => { flaky('pays', 1); expect('paid').toMatchSnapshot() })
      })
      it('is last', () => {})`,
  })
  const run = await project.run({ args: [host.bail, '-u'] })
  if (host.is('jest-29', 'jest-30.0')) {
    expect(run).toMatchObject({ exitCode: 1, output: expect.stringContaining(NO_GROUP_RETRY) })
    return
  }
  expect(Object.values(run.outcomes)).toEqual(Array(4).fill('passed'))
  expect(run.exitCode).toBe(0)
  expect(project.read('__snapshots__/cart.test.ts.snap').match(/^exports/gm)).toHaveLength(3)
  expect(run.json?.snapshot).toMatchObject({ added: 3, unmatched: 0 })
})

forEachHost(
  'the last attempt trips --bail',
  async (host) => {
    const source = `sequentialGroup('cart', { retry: 1 }, () => { it('pays', () => flaky('pays', 2)) })
      it('is last', () => trace('last'))`
    const run = await host.run({ 'cart.test.ts': source }, { args: [host.bail] })
    expect(run.trace).toEqual(['pays', 'pays'])
    expect(run.outcomes['cart.pays']).toBe('failed')
    expect(run.exitCode).toBe(1)
  },
  'vitest',
)
