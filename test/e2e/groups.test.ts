import { expect } from 'vitest'
import { expectInOrder, sharedRun } from '../harness/index.ts'

sharedRun('groups', {}, ({ host, scenario, overall }) => {
  scenario(
    'a failed step blocks the rest of its group only',
    `sequentialGroup('cart', () => {
      it('opens', () => trace('opens'))
      it('adds', () => boom())
      it('pays', () => trace('pays'))
      describe('receipt', () => { it('is sent', () => trace('is sent')) })
    })
    it('is unrelated', () => trace('is unrelated'))`,
    (file) => {
      expect(file.outcomes).toEqual({
        'cart.opens': 'passed',
        'cart.adds': 'failed',
        'cart.pays': 'blocked',
        'cart.receipt.is sent': 'blocked',
        'is unrelated': 'passed',
      })
      expect(file.trace).toEqual(['opens', 'is unrelated'])
    },
  )

  scenario(
    'the reason names the test that first failed',
    `describe('shop', () => {
      sequentialGroup('till', 'AllSucceed', () => {
        it('unlocks', () => boom())
        it('counts', () => {})
        it('locks', () => {})
      })
    })
    after('locks the door', () => { it('leaves', () => {}) })
    after('counts', () => { it('locks the door', () => {}) })`,
    (file) => {
      expect(file.reasons).toEqual({
        'shop.till.counts': 'blocked by shop > till > unlocks',
        'shop.till.locks': 'blocked by shop > till > unlocks',
        'locks the door': 'blocked by shop > till > unlocks',
        leaves: 'blocked by shop > till > unlocks',
      })
    },
  )

  overall('the summary shows reasons on stderr, and the run fails', (run) => {
    expect(run.stderr).toContain('blocked by shop > till > unlocks')
    expect(run.exitCode).toBe(1)
  })

  overall('the totals count a blocked test as skipped', ({ json, outcomes }) => {
    const tests = json?.testResults.flatMap((file) => file.assertionResults) ?? []
    const blocked = tests.filter((test) => test.meta?.aftertaste?.reason?.startsWith('blocked by '))
    expect(new Set(blocked.map(({ status }) => status))).toEqual(
      new Set([host.pick({ vitest: 'skipped', jest: 'pending' })]),
    )
    expect(json?.numFailedTests).toBe(Object.values(outcomes).filter((outcome) => outcome === 'failed').length)
    expect(json?.numPassedTests).toBe(Object.values(outcomes).filter((outcome) => outcome === 'passed').length)
  })

  scenario(
    'AllFinish and inOrderGroup go on after a failure',
    `sequentialGroup('finish', 'AllFinish', () => {
      it('a', () => boom())
      it('b', () => {})
    })
    inOrderGroup('order', () => {
      it('a', () => boom())
      it('b', () => {})
    })`,
    (file) => {
      expect(file.outcomes).toEqual({
        'finish.a': 'failed',
        'finish.b': 'passed',
        'order.a': 'failed',
        'order.b': 'passed',
      })
    },
  )

  scenario(
    'order applies to direct children only',
    `sequentialGroup('g', () => {
      describe('step', () => {
        it('a', () => boom())
        it('b', () => {})
      })
      it('c', () => {})
    })`,
    (file) => expect(file.outcomes).toEqual({ 'g.step.a': 'failed', 'g.step.b': 'passed', 'g.c': 'blocked' }),
  )

  scenario(
    'the children of an after block are steps of the group around it',
    `sequentialGroup('g', () => {
      after('ready', () => {
        it('a', () => boom())
        it('b', () => {})
      })
    })
    it('ready', () => {})`,
    (file) => expect(file.outcomes).toEqual({ 'g.a': 'failed', 'g.b': 'blocked', ready: 'passed' }),
  )

  scenario(
    'order holds across a blocked step',
    `it('broken', () => boom())
    inOrderGroup('g', () => {
      after('late', () => { it('a', () => trace('a')) })
      after('broken', () => { it('b', () => trace('b')) })
      it('c', () => trace('c'))
    })
    it('late', () => trace('late'))`,
    (file) => {
      expect(file.outcomes).toMatchObject({ 'g.a': 'passed', 'g.b': 'blocked', 'g.c': 'passed' })
      expect(file.trace).toEqual(['late', 'a', 'c'])
    },
  )

  scenario(
    'a test that times out blocks its dependants',
    `sequentialGroup('g', () => {
      it('hangs', () => forever(), 50)
      it('follows', () => {})
    })`,
    (file) => expect(file.outcomes).toEqual({ 'g.hangs': 'failed', 'g.follows': 'blocked' }),
  )

  const failing = host.pick({ vitest: 'it.fails', jest: 'it.failing' })
  scenario(
    'a test that is meant to throw counts by its reported result',
    `sequentialGroup('g', () => {
      ${failing}('throws', () => boom())
      ${failing}('does not throw', () => {})
      it('follows', () => {})
    })`,
    (file) => {
      expect(file.outcomes).toEqual({ 'g.throws': 'passed', 'g.does not throw': 'failed', 'g.follows': 'blocked' })
    },
  )

  scenario(
    'tests with equal names are told apart',
    `sequentialGroup('g', () => {
      it('same', () => trace('first'))
      it('same', () => boom())
      it('same', () => trace('third'))
    })
    sequentialGroup('g', () => {
      it('same', () => trace('fourth'))
    })`,
    (file) => {
      expect(file.outcomes).toEqual({
        'g.same': 'passed',
        'g.same #2': 'failed',
        'g.same #3': 'blocked',
        'g.same #4': 'passed',
      })
      expect(file.trace).toEqual(['first', 'fourth'])
    },
  )

  scenario(
    'a dot in a name is not a boundary between names',
    `describe('a', () => { it('b', () => boom()) })
    it('a.b', () => {})
    after('$1 == "a.b"', () => { it('needs the dotted name', () => {}) })
    after('$1 == "a" && $2 == "b"', () => { it('needs the nested test', () => {}) })`,
    (file) => {
      expect(file.outcomes).toMatchObject({ 'needs the dotted name': 'passed', 'needs the nested test': 'blocked' })
    },
  )

  scenario(
    'each makes one independent group a row',
    `sequentialGroup.each([['eu', true], ['us', false]])('region %s', (region, isDown) => {
      it('connects', () => { if (isDown) boom() })
      it('reads', () => trace(region))
    })
    inOrderGroup.each([{ size: 'small' }, { size: 'large' }])('box', ({ size }) => {
      it('packs', () => boom())
      it('ships', () => trace(size))
    })`,
    (file) => {
      expect(file.outcomes).toMatchObject({
        'region eu.connects': 'failed',
        'region eu.reads': 'blocked',
        'region us.connects': 'passed',
        'region us.reads': 'passed',
      })
      expect(file.trace).toEqual(['us', 'small', 'large'])
    },
  )

  scenario(
    'each takes a type',
    `sequentialGroup.each(['eu'])('region %s', 'AllFinish', () => {
      it('connects', () => boom())
      it('reads', () => {})
    })`,
    (file) => expect(file.outcomes).toEqual({ 'region eu.connects': 'failed', 'region eu.reads': 'passed' }),
  )

  scenario(
    'every row of it each is a step',
    `sequentialGroup('g', () => {
      it.each([1, 2, 3])('row %i', (row) => { if (row === 2) boom() })
    })`,
    (file) => expect(file.outcomes).toEqual({ 'g.row 1': 'passed', 'g.row 2': 'failed', 'g.row 3': 'blocked' }),
  )

  scenario(
    'only on a group runs that group alone',
    `it('other', () => trace('other'))
    sequentialGroup.only('chain', () => {
      it('a', () => boom())
      it('b', () => {})
    })
    inOrderGroup.only('order', () => { it('c', () => trace('c')) })`,
    (file) => {
      expect(file.outcomes).toEqual({
        other: 'skipped',
        'chain.a': 'failed',
        'chain.b': 'blocked',
        'order.c': 'passed',
      })
      expect(file.trace).toEqual(['c'])
    },
  )

  scenario(
    'tests that no declaration touches keep their order',
    `it('u1', () => trace('u1'))
    after('target', () => { it('dependant', () => trace('dependant')) })
    describe('d', () => {
      it('u2', () => trace('u2'))
      it('u3', () => trace('u3'))
    })
    it('u4', () => trace('u4'))
    it('target', () => trace('target'))
    it('u5', () => trace('u5'))`,
    (file) => {
      expectInOrder(file.trace, ['u1', 'u2', 'u3', 'u4', 'target', 'u5'])
      expectInOrder(file.trace, ['target', 'dependant'])
    },
  )

  scenario(
    'a long chain is blocked to its end',
    `sequentialGroup('g', () => {
      for (let n = 0; n < 3000; n++) it('step ' + n, () => { if (n === 1) boom() })
    })`,
    (file) => {
      expect(Object.values(file.outcomes)).toEqual(['passed', 'failed', ...Array(2998).fill('blocked')])
      expect(file.reasons['g.step 2999']).toBe('blocked by g > step 1')
    },
  )
})
