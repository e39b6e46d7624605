import { expect } from 'vitest'
import { forEachHost, sharedRun } from '../harness/index.ts'

sharedRun('skipping', {}, ({ host, scenario }) => {
  const steppedOver = `
    it.skip('skipped', () => trace('skipped'))
    it.todo('todo')
    describe.skip('skipped group', () => { it('inner', () => trace('inner')) })`

  scenario(
    'skipped steps are stepped over',
    `sequentialGroup('g', () => {
      after('late', () => { it('a', () => trace('a')) })
      ${steppedOver}
      it('b', () => trace('b'))
    })
    it('late', () => trace('late'))`,
    (file) => expect(file).toMatchObject({ failed: false, trace: ['late', 'a', 'b'] }),
  )

  scenario(
    'a failure blocks across skipped steps, which stay skipped',
    `sequentialGroup('g', () => {
      it('a', () => boom())
      ${steppedOver}
      it('b', () => {})
    })`,
    (file) => expect(file.reasons).toEqual({ 'g.b': 'blocked by g > a' }),
  )

  scenario(
    'a skipped first step holds nothing back',
    `sequentialGroup('g', () => {
      it.skip('a', () => {})
      it('b', () => {})
    })`,
    (file) => expect(file.outcomes).toEqual({ 'g.a': 'skipped', 'g.b': 'passed' }),
  )

  scenario(
    'empty steps are stepped over',
    `sequentialGroup('g', () => {
      it('a', () => {})
      describe('empty', () => {})
      after('$NF == "a"', () => {})
      it('b', () => boom())
      sequentialGroup('empty chain', () => {})
      it('c', () => {})
    })`,
    (file) => expect(file.outcomes).toEqual({ 'g.a': 'passed', 'g.b': 'failed', 'g.c': 'blocked' }),
  )

  scenario(
    'skip on a group skips its tests and hooks',
    `sequentialGroup.skip('chain', 'AllFinish', () => {
      beforeAll(() => trace('beforeAll'))
      it('a', () => trace('a'))
    })
    inOrderGroup.skip('order', () => { it('b', () => trace('b')) })
    it('c', () => trace('c'))`,
    (file) => {
      expect(file.outcomes).toEqual({ 'chain.a': 'skipped', 'order.b': 'skipped', c: 'passed' })
      expect(file.trace).toEqual(['c'])
    },
  )

  scenario(
    'skipped matches of a target are ignored',
    `after('seeds', () => { it('reads', () => trace('reads')) })
    it.skip('seeds users', () => {})
    it('seeds orders', () => trace('orders'))`,
    (file) => expect(file.trace).toEqual(['orders', 'reads']),
  )

  scenario(
    'if every match is skipped then AllSucceed dependants are skipped with that reason',
    `it.skip('seeds users', () => {})
    describe.skip('seeds', () => { it('orders', () => {}) })
    after('seeds', () => {
      beforeAll(() => trace('beforeAll'))
      it('reads', () => trace('reads'))
    })
    after('AllFinish', 'seeds', () => { it('cleans', () => trace('cleans')) })`,
    (file) => {
      expect(file.outcomes).toMatchObject({ reads: 'skipped', cleans: 'passed' })
      expect(file.reasons).toEqual({ reads: expect.stringContaining('skipped') })
      expect(file).toMatchObject({ failed: false, trace: ['cleans'] })
    },
  )

  scenario(
    'being skipped for want of a target passes on to dependants',
    `it.skip('first', () => {})
    after('first', () => { it('second', () => trace('second')) })
    after('second', () => { it('third', () => trace('third')) })`,
    (file) => {
      expect(file.outcomes).toEqual({ first: 'skipped', second: 'skipped', third: 'skipped' })
      expect(file.reasons.third).toContain('skipped')
    },
  )

  if (host.name !== 'vitest') return

  scenario(
    'a step that skips itself is stepped over',
    `sequentialGroup('g', () => {
      it('a', (context) => context.skip())
      it('b', () => {})
      it('c', (context) => context.skip())
      it('d', () => {})
    })`,
    (file) => expect(file.outcomes).toEqual({ 'g.a': 'skipped', 'g.b': 'passed', 'g.c': 'skipped', 'g.d': 'passed' }),
  )

  scenario(
    'a target that skips itself counts as skipped',
    `after('connects', () => { it.concurrent('reads', () => trace('reads')) })
    after('AllFinish', 'connects', () => { it.concurrent('cleans', () => trace('cleans')) })
    it.concurrent('connects', (context) => context.skip())`,
    (file) => {
      expect(file.outcomes).toEqual({ reads: 'skipped', cleans: 'passed', connects: 'skipped' })
      expect(file.reasons).toEqual({ reads: expect.stringContaining('skipped') })
    },
  )
})

forEachHost('a .only inside a skipped group counts as it does for the host alone', async (host) => {
  const filesWith = (group: string) => ({
    'only.test.ts': `
      describe.skip('skipped', () => {
        it.only('test', () => trace('test'))
        describe.only('group', () => { it('inner', () => trace('inner')) })
      })
      ${group}('g', () => { it.only('runs', () => trace('runs')) })`,
  })
  const alone = await host.project(filesWith('describe'), { setup: 'none' }).run()
  expect(alone.exitCode, alone.output).toBe(0)
  expect(alone.trace).toContain('runs')
  for (const group of ['describe', 'sequentialGroup']) {
    const run = await host.run(filesWith(group))
    expect(run, run.output).toMatchObject({ exitCode: 0, trace: alone.trace })
  }
})
