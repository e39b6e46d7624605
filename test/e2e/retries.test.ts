import { expect } from 'vitest'
import { expectInOrder, type Host, sharedRun } from '../harness/index.ts'

const options = (host: Host) => ({ hostConfig: host.pick({ vitest: { retry: 2 }, jest: {} }) })

sharedRun('retries', options, ({ host, scenario }) => {
  // By default Jest puts a retry off until the other tests of the describe have run.
  const ways = host.pick<Record<string, string>>({
    vitest: { immediate: '' },
    jest: { deferred: 'jest.retryTimes(2)', immediate: 'jest.retryTimes(2, { retryImmediately: true })' },
  })

  for (const [way, retryTwice] of Object.entries(ways)) {
    scenario(
      `the next step waits for the retry that passes (${way})`,
      `${retryTwice}
      sequentialGroup('g', () => {
        it('a', () => flaky('a', 2))
        it('b', () => trace('b'))
      })`,
      (file) => {
        expect(file.trace).toEqual(['a', 'a', 'a', 'b'])
        expect(file.outcomes).toEqual({ 'g.a': 'passed', 'g.b': 'passed' })
      },
    )

    scenario(
      `dependants wait for the last retry of a test that never passes (${way})`,
      `${retryTwice}
      after('target', () => { it('reads', () => trace('reads')) })
      after('AllFinish', 'target', () => { it('cleans', () => trace('cleans')) })
      it('target', () => flaky('target', 9))`,
      (file) => {
        expect(file.trace).toEqual(['target', 'target', 'target', 'cleans'])
        expect(file.outcomes).toEqual({ reads: 'blocked', cleans: 'passed', target: 'failed' })
      },
    )

    scenario(
      `a concurrent dependant waits for the retries of a concurrent test (${way})`,
      `${retryTwice}
      after('target', () => { it.concurrent('reads', async () => trace('reads')) })
      it.concurrent('target', async () => flaky('target', 1))`,
      (file) => expect(file).toMatchObject({ failed: false, trace: ['target', 'target', 'reads'] }),
    )

    scenario(
      `a retry stays inside the hooks of a group that interleaves (${way})`,
      `${retryTwice}
      describe('A', () => {
        beforeAll(() => trace('opens'))
        afterAll(() => trace('closes'))
        it('a1', () => flaky('a1', 1))
        after('b1', () => { it('a2', () => flaky('a2', 1)) })
      })
      after('a1', () => { it('b1', () => trace('b1')) })`,
      (file) => expect(file.trace).toEqual(['opens', 'a1', 'a1', 'b1', 'a2', 'a2', 'closes']),
    )

    scenario(
      `a retry stays inside the hooks of an after block (${way})`,
      `${retryTwice}
      it('target', () => {})
      after('target', () => {
        beforeAll(() => trace('opens'))
        afterAll(() => trace('closes'))
        it('a', () => flaky('a', 1))
      })`,
      (file) => expect(file.trace).toEqual(['opens', 'a', 'a', 'closes']),
    )
  }

  if (host.name !== 'jest') return

  scenario(
    'a test that no declaration touches keeps its deferred retry',
    `jest.retryTimes(1)
    describe('plain', () => {
      it('a', () => flaky('a', 1))
      it('b', () => trace('b'))
    })
    sequentialGroup('g', () => {
      it('c', () => trace('c'))
      it('d', () => trace('d'))
    })`,
    (file) => expect(file.trace).toEqual(['a', 'b', 'a', 'c', 'd']),
  )

  scenario(
    'a dependant waits for a retry that a beforeAll has turned on',
    `beforeAll(() => { jest.retryTimes(1) })
    after('target', () => { it('reads', () => trace('reads')) })
    it('target', () => flaky('target', 1))`,
    (file) => expect(file).toMatchObject({ failed: false, trace: ['target', 'target', 'reads'] }),
  )

  // It has no `entireDescribe`.
  if (host.is('jest-29', 'jest-30.0')) return

  scenario(
    "a retry of the entire file runs the file's hooks again, and the tests that were blocked",
    `jest.retryTimes(1, { entireDescribe: true })
    beforeAll(() => trace('opens'))
    beforeEach(() => trace('each'))
    afterAll(() => trace('closes'))
    after('target', () => { it('reads', () => trace('reads')) })
    it('target', () => flaky('target', 1))`,
    (file) => {
      const attempt = ['opens', 'each', 'target']
      expect(file.trace).toEqual([...attempt, 'closes', ...attempt, 'each', 'reads', 'closes'])
      expect(file.outcomes).toEqual({ reads: 'passed', target: 'passed' })
    },
  )

  scenario(
    'a retry of the entire describe runs the steps that were blocked',
    `sequentialGroup('g', () => {
      jest.retryTimes(2, { entireDescribe: true })
      it('a', () => trace('a'))
      it('b', () => flaky('b', 1))
      it('c', () => trace('c'))
    })`,
    (file) => {
      expect(file.trace).toEqual(['a', 'b', 'a', 'b', 'c'])
      expect(file.outcomes).toEqual({ 'g.a': 'passed', 'g.b': 'passed', 'g.c': 'passed' })
      expect(file.reasons).toEqual({})
    },
  )

  scenario(
    'a step that fails in every retry of the entire describe blocks the rest',
    `sequentialGroup('g', () => {
      jest.retryTimes(1, { entireDescribe: true })
      it('a', () => flaky('a', 9))
      it('b', () => trace('b'))
    })`,
    (file) => {
      expect(file.trace).toEqual(['a', 'a'])
      expect(file.outcomes).toEqual({ 'g.a': 'failed', 'g.b': 'blocked' })
    },
  )

  scenario(
    'a dependant outside waits for the last retry of the entire describe',
    `after('migrates', () => { it('reads', () => trace('reads')) })
    describe('db', () => {
      jest.retryTimes(1, { entireDescribe: true })
      it('migrates', () => trace('migrates'))
      it('seeds', () => flaky('seeds', 1))
    })`,
    (file) => expect(file.trace).toEqual(['migrates', 'seeds', 'migrates', 'seeds', 'reads']),
  )

  scenario(
    'a describe that is retried entirely may wait for a later test',
    `describe('api', () => {
      jest.retryTimes(1, { entireDescribe: true })
      it('pings', () => trace('pings'))
      after('migrates', () => { it('reads', () => flaky('reads', 1)) })
    })
    it('migrates', () => trace('migrates'))`,
    (file) => {
      expect(file.outcomes).toEqual({ 'api.pings': 'passed', 'api.reads': 'passed', migrates: 'passed' })
      expectInOrder(file.trace, ['migrates', 'reads', 'reads'])
      expectInOrder(file.trace, ['pings', 'pings'])
    },
  )
})
