import { expect } from 'vitest'
import { expectInOrder, sharedRun } from '../harness/index.ts'

const allHooks = (name: string): string => `
  beforeAll(() => trace('${name} beforeAll'))
  afterAll(() => trace('${name} afterAll'))`

const eachHooks = (name: string): string => `
  beforeEach(() => trace('${name} beforeEach'))
  afterEach(() => trace('${name} afterEach'))`

sharedRun('hooks', {}, ({ host, scenario }) => {
  scenario(
    'a group holds hooks as describe does',
    `sequentialGroup('g', () => {
      ${allHooks('g')}
      ${eachHooks('g')}
      it('a', () => trace('a'))
      it('b', () => trace('b'))
    })`,
    (file) => {
      const around = (test: string) => ['g beforeEach', test, 'g afterEach']
      expect(file.trace).toEqual(['g beforeAll', ...around('a'), ...around('b'), 'g afterAll'])
    },
  )

  scenario(
    'beforeAll and afterAll run once when groups interleave',
    `${allHooks('file')}
    describe('A', () => {
      ${allHooks('A')}
      it('a1', () => trace('a1'))
      after('b1', () => { it('a2', () => trace('a2')) })
    })
    describe('B', () => {
      ${allHooks('B')}
      after('a1', () => { it('b1', () => trace('b1')) })
      after('a2', () => { it('b2', () => trace('b2')) })
    })`,
    ({ trace }) => {
      expectInOrder(trace, ['file beforeAll', 'A beforeAll', 'a1', 'b1', 'a2', 'A afterAll', 'b2', 'B afterAll'])
      expectInOrder(trace, ['a1', 'B beforeAll', 'b1', 'B afterAll', 'file afterAll'])
    },
  )

  scenario(
    'each test gets the hooks of its own groups when they interleave',
    `describe('A', () => {
      beforeEach(() => trace('A'))
      describe('inner', () => {
        ${allHooks('inner')}
        it('a1', () => trace('a1'))
        after('b1', () => { it('a2', () => trace('a2')) })
      })
    })
    describe('B', () => {
      beforeEach(() => trace('B'))
      after('a1', () => { it('b1', () => trace('b1')) })
    })`,
    (file) => expect(file.trace).toEqual(['inner beforeAll', 'A', 'a1', 'B', 'b1', 'A', 'a2', 'inner afterAll']),
  )

  scenario(
    'a group with hooks moves as a whole if that avoids interleaving',
    `describe('A', () => {
      ${allHooks('A')}
      it('a1', () => trace('a1'))
      after('b1', () => { it('a2', () => trace('a2')) })
    })
    describe('B', () => {
      ${allHooks('B')}
      it('b1', () => trace('b1'))
    })`,
    (file) => expect(file.trace).toEqual(['B beforeAll', 'b1', 'B afterAll', 'A beforeAll', 'a1', 'a2', 'A afterAll']),
  )

  scenario(
    'blocked tests run no hooks',
    `sequentialGroup('g', () => {
      ${allHooks('g')}
      ${eachHooks('g')}
      it('fails', () => boom())
      it('is blocked', () => {})
      describe('step', () => {
        ${allHooks('step')}
        ${eachHooks('step')}
        it('is blocked too', () => {})
      })
    })`,
    (file) => expect(file.trace).toEqual(['g beforeAll', 'g beforeEach', 'g afterEach', 'g afterAll']),
  )

  scenario(
    'a group whose tests are all blocked from inside runs no hooks',
    `describe('outer', () => {
      ${allHooks('outer')}
      describe('inner', () => {
        ${allHooks('inner')}
        after('fails', () => { it('is blocked', () => {}) })
      })
    })
    it('fails', () => boom())`,
    (file) => {
      expect(file.outcomes).toEqual({ 'outer.inner.is blocked': 'blocked', fails: 'failed' })
      expect(file.trace).toEqual([])
    },
  )

  scenario(
    'an open group still runs afterAll when its last test is blocked',
    `describe('A', () => {
      ${allHooks('A')}
      it('a1', () => trace('a1'))
      after('b1', () => { it('a2', () => trace('a2')) })
    })
    after('a1', () => { it('b1', () => boom()) })`,
    (file) => {
      expect(file.outcomes).toEqual({ 'A.a1': 'passed', 'A.a2': 'blocked', b1: 'failed' })
      expect(file.trace).toEqual(['A beforeAll', 'a1', 'A afterAll'])
    },
  )

  scenario(
    'beforeAll runs for the first test that is not blocked',
    `it('fails', () => boom())
    describe('g', () => {
      ${allHooks('g')}
      after('fails', () => { it('is blocked', () => {}) })
      it('runs', () => trace('runs'))
    })`,
    (file) => expect(file.trace).toEqual(['g beforeAll', 'runs', 'g afterAll']),
  )

  scenario(
    'hooks inside an after block apply to its tests only',
    `describe('g', () => {
      it('target', () => trace('target'))
      after('target', () => {
        ${allHooks('block')}
        ${eachHooks('block')}
        it('a', () => trace('a'))
        describe('nested', () => { it('b', () => trace('b')) })
      })
      it('outside', () => trace('outside'))
    })`,
    (file) => {
      const around = (test: string) => ['block beforeEach', test, 'block afterEach']
      expect(file.trace).toEqual([
        'target',
        'block beforeAll',
        ...around('a'),
        ...around('b'),
        'block afterAll',
        'outside',
      ])
      expect(Object.keys(file.outcomes)).toEqual(['g.target', 'g.a', 'g.nested.b', 'g.outside'])
    },
  )

  scenario(
    'hooks inside an after block nest within the hooks around it',
    `${allHooks('file')}
    ${eachHooks('file')}
    after('target', () => {
      ${allHooks('block')}
      ${eachHooks('block')}
      it('a', () => trace('a'))
    })
    it('target', () => trace('target'))`,
    (file) => {
      expect(file.trace).toEqual([
        'file beforeAll',
        ...['file beforeEach', 'target', 'file afterEach'],
        'block beforeAll',
        ...['file beforeEach', 'block beforeEach', 'a', 'block afterEach', 'file afterEach'],
        'block afterAll',
        'file afterAll',
      ])
    },
  )

  scenario(
    'a blocked after block runs no hooks',
    `it('target', () => boom())
    after('target', () => {
      ${allHooks('block')}
      ${eachHooks('block')}
      it('a', () => {})
    })
    it('outside', () => trace('outside'))`,
    (file) => expect(file.trace).toEqual(['outside']),
  )

  scenario(
    'a failing beforeAll inside an after block spares the tests outside',
    `it('target', () => {})
    after('target', () => {
      beforeAll(() => boom('no fixture'))
      it('inside', () => trace('inside'))
    })
    it('outside', () => trace('outside'))
    after('inside', () => { it('dependant', () => trace('dependant')) })`,
    (file, run) => {
      expect(file.outcomes).toMatchObject({ target: 'passed', outside: 'passed', dependant: 'blocked' })
      expect(file).toMatchObject({ failed: true, trace: ['outside'] })
      expect(run.output).toContain('no fixture')
    },
  )

  const faults = { throws: '() => boom()', 'times out': '() => forever(), 50' }
  for (const hook of ['beforeAll', 'beforeEach', 'afterEach', 'afterAll']) {
    for (const [fault, args] of Object.entries(faults)) {
      scenario(
        `a test counts as failed if its ${hook} ${fault}`,
        `after('db', () => { it('reads', () => trace('reads')) })
        after('AllFinish', 'db', () => { it('cleans', () => trace('cleans')) })
        describe('db', () => {
          ${hook}(${args})
          it('migrates', () => {})
        })`,
        (file) => {
          expect(file.reasons.reads).toMatch(/^blocked by db > migrates/)
          expect(file).toMatchObject({ failed: true, trace: ['cleans'] })
        },
      )
    }
  }

  scenario(
    'a failed beforeAll holds for the whole of a group that interleaves',
    `describe('A', () => {
      beforeAll(() => { trace('A beforeAll'); boom() })
      afterAll(() => trace('A afterAll'))
      it('a1', () => trace('a1'))
      after('b1', () => { it('a2', () => trace('a2')) })
    })
    after('AllFinish', 'a1', () => { it('b1', () => trace('b1')) })
    after('a2', () => { it('c', () => trace('c')) })`,
    (file) => {
      expect(file.trace.toSorted()).toEqual(['A afterAll', 'A beforeAll', 'b1'])
      expect(file).toMatchObject({ failed: true, outcomes: { b1: 'passed', c: 'blocked' } })
    },
  )

  scenario(
    'a failed beforeAll of the file ends it',
    `beforeAll(() => boom())
    after('a', () => { it('b', () => trace('b')) })
    it('a', () => trace('a'))`,
    (file) => expect(file).toMatchObject({ failed: true, trace: [] }),
  )

  scenario(
    'a dependant waits for the afterAll of each group that has no test left',
    `after('migrates', () => { it('reads', () => trace('reads')) })
    describe('outer', () => {
      afterAll(() => span('outer'))
      describe('inner', () => {
        afterAll(() => span('inner'))
        it('migrates', () => trace('migrates'))
        it.skip('is skipped', () => {})
      })
    })`,
    (file) => expect(file.trace).toEqual(['migrates', 'inner start', 'inner end', 'outer start', 'outer end', 'reads']),
  )

  scenario(
    'the afterAll of a step blocks the next step',
    `sequentialGroup('g', () => {
      describe('step', () => {
        afterAll(() => boom())
        it('a', () => {})
      })
      it('b', () => {})
    })`,
    (file) => expect(file).toMatchObject({ failed: true, outcomes: { 'g.b': 'blocked' } }),
  )

  scenario(
    'the afterAll of an after block blocks the dependants of its tests',
    `it('first', () => {})
    after('first', () => {
      afterAll(() => boom())
      it('second', () => {})
    })
    after('second', () => { it('third', () => {}) })`,
    (file) => expect(file).toMatchObject({ failed: true, outcomes: { first: 'passed', third: 'blocked' } }),
  )

  scenario(
    'the afterAll of a group with a test left does not count',
    `describe('db', () => {
      afterAll(() => { trace('afterAll'); boom() })
      it('migrates', () => trace('migrates'))
      after('reads', () => { it('drops', () => trace('drops')) })
    })
    after('migrates', () => { it('reads', () => trace('reads')) })`,
    (file) => {
      expect(file.trace).toEqual(['migrates', 'reads', 'drops', 'afterAll'])
      expect(file).toMatchObject({ failed: true, outcomes: { reads: 'passed' } })
    },
  )

  scenario(
    'the afterAll of an unrelated group does not count',
    `it('migrates', () => {})
    describe('other', () => {
      afterAll(() => boom())
      it('is unrelated', () => {})
    })
    after('migrates', () => { it('reads', () => {}) })`,
    (file) => expect(file).toMatchObject({ failed: true, outcomes: { reads: 'passed' } }),
  )

  if (host.name !== 'vitest') return

  scenario(
    'the clean-up that beforeAll returns runs once, after the last test of its group',
    `describe('A', () => {
      beforeAll(() => () => trace('clean-up'))
      it('a1', () => trace('a1'))
      after('b1', () => { it('a2', () => trace('a2')) })
    })
    after('a1', () => { it('b1', () => trace('b1')) })
    after('a2', () => {
      beforeAll(() => () => trace('block clean-up'))
      it('c', () => trace('c'))
    })`,
    (file) => expect(file.trace).toEqual(['a1', 'b1', 'a2', 'clean-up', 'c', 'block clean-up']),
  )

  scenario(
    'a test counts as failed if its onTestFinished throws',
    `sequentialGroup('g', () => {
      it('a', ({ onTestFinished }) => { onTestFinished(() => boom()) })
      it('b', () => {})
    })`,
    (file) => expect(file.outcomes).toEqual({ 'g.a': 'failed', 'g.b': 'blocked' }),
  )
})
