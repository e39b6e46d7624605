import { expect } from 'vitest'
import { forEachHost, type Options, sharedRun } from '../harness/index.ts'

/** Each way selects the tests that are declared by `wanted` and have "wanted" in their name. */
const WAYS: Record<string, { options: Options; wanted: string }> = {
  '--pattern': { options: { cli: true, args: ['--pattern', 'wanted'] }, wanted: 'it' },
  '-t': { options: { args: ['-t', 'wanted'] }, wanted: 'it' },
  '.only': { options: {}, wanted: 'it.only' },
}

for (const [way, { options, wanted }] of Object.entries(WAYS)) {
  sharedRun(`selecting by ${way}`, options, ({ scenario, overall }) => {
    scenario(
      'a step pulls in all earlier steps and no later one',
      `sequentialGroup('g', 'AllFinish', () => {
        it('a', () => trace('a'))
        describe('step', () => {
          it('b', () => trace('b'))
          it.skip('skipped', () => trace('skipped'))
        })
        describe('own step', () => {
          it('sibling', () => trace('sibling'))
          ${wanted}('wanted', () => trace('wanted'))
        })
        it('later', () => trace('later'))
      })
      it('other', () => trace('other'))`,
      (file) => {
        expect(file.trace).toEqual(['a', 'b', 'wanted'])
        expect(file.outcomes).toMatchObject({ 'g.a': 'passed', 'g.later': 'skipped', other: 'skipped' })
      },
    )

    scenario(
      'AllSucceed pulls in its targets and theirs, with their hooks',
      `after('seeds', () => { ${wanted}('wanted', () => trace('wanted')) })
      describe('db', () => {
        beforeAll(() => trace('opens'))
        afterAll(() => trace('closes'))
        after('migrates', () => { it('seeds', () => trace('seeds')) })
        it('migrates', () => trace('migrates'))
        it('other', () => trace('other'))
      })`,
      (file) => expect(file.trace).toEqual(['opens', 'migrates', 'seeds', 'closes', 'wanted']),
    )

    scenario(
      'a pulled-in test that fails blocks the selected one',
      `it('migrates', () => boom())
      after('migrates', () => {
        ${wanted}('wanted', () => {})
        it('other', () => {})
      })`,
      (file) => expect(file.outcomes).toEqual({ migrates: 'failed', wanted: 'blocked', other: 'skipped' }),
    )

    scenario(
      'AllFinish pulls in nothing and waits for the selected matches',
      `after('AllFinish', 'writes', () => { ${wanted}('wanted clean-up', () => trace('clean-up')) })
      after('AllFinish', 'reads', () => { ${wanted}('wanted anyway', () => {}) })
      it('reads', () => trace('reads'))
      it('writes users', () => trace('users'))
      ${wanted}('writes wanted orders', () => trace('orders'))`,
      (file) => {
        expect(file.trace).toEqual(['orders', 'clean-up'])
        expect(file.outcomes['wanted anyway']).toBe('passed')
      },
    )

    scenario(
      'inOrderGroup pulls in nothing and orders the selected tests',
      `inOrderGroup('g', () => {
        after('late', () => { ${wanted}('wanted first', () => trace('first')) })
        it('between', () => trace('between'))
        ${wanted}('wanted last', () => trace('last'))
      })
      it('late', () => trace('late'))`,
      (file) => expect(file.trace).toEqual(['late', 'first', 'last']),
    )

    scenario(
      'a skipped test pulls in nothing',
      `sequentialGroup('g', () => {
        it('a', () => trace('a'))
        it.skip('wanted but skipped', () => {})
      })
      ${wanted}('wanted', () => trace('wanted'))`,
      (file) => expect(file.trace).toEqual(['wanted']),
    )

    scenario(
      'unselected tests run no hooks',
      `beforeEach(() => trace('beforeEach'))
      sequentialGroup('g', () => {
        beforeAll(() => trace('g beforeAll'))
        afterAll(() => trace('g afterAll'))
        it('a', () => {})
      })
      after('g', () => {
        beforeAll(() => trace('block beforeAll'))
        afterAll(() => trace('block afterAll'))
        it('b', () => {})
      })
      ${wanted}('wanted', () => trace('wanted'))`,
      (file) => expect(file.trace).toEqual(['beforeEach', 'wanted']),
    )

    overall('the summary says that tests were pulled in', (run) => expect(run.stderr).toMatch(/pulled in/i))
  })
}

sharedRun(
  'a pattern',
  { cli: true, args: ['-p', '$2 == "Two" || FILENAME ~ /whole/'] },
  ({ scenario, add, overall }) => {
    scenario(
      'selects by field where nothing is declared',
      `describe('One', () => {
      describe('Two', () => { it('Three', () => trace('Three')) })
      it('Twofold', () => trace('Twofold'))
    })
    it('Two', () => trace('Two'))`,
      (file) => expect(file.trace).toEqual(['Three']),
    )

    scenario(
      'sees no name for an after block',
      `it('first', () => trace('first'))
    describe('One', () => {
      after('AllFinish', 'first', () => {
        beforeEach(() => {})
        it('Two', () => trace('Two'))
      })
    })`,
      (file) => expect(file.trace).toEqual(['Two']),
    )

    scenario('selects a whole file by its name', `it('a', () => trace('a'))`, (file) =>
      expect(file.trace).toEqual(['a']),
    )

    add({
      'unmatched.test.ts': `
      beforeAll(() => trace('unmatched'))
      afterAll(() => trace('unmatched'))
      it('a', () => boom())`,
    })
    overall('passes over a file with no match, and runs none of its hooks', (run) => {
      expect(run.trace).not.toContain('unmatched')
      expect(run.exitCode).toBe(0)
    })
  },
)

sharedRun('--no-deps', { cli: true, args: ['--no-deps', '--pattern', 'wanted'] }, ({ scenario }) => {
  scenario(
    'runs the selected tests without their prerequisites',
    `sequentialGroup('g', () => {
      it('a', () => trace('a'))
      it('wanted step', () => trace('step'))
    })
    after('migrates', () => { it('wanted dependant', () => trace('dependant')) })
    it('migrates', () => trace('migrates'))`,
    (file) => expect(file).toMatchObject({ failed: false, trace: ['step', 'dependant'] }),
  )

  scenario(
    'still orders and blocks among the selected tests',
    `after('wanted last', () => { it('wanted dependant', () => {}) })
    sequentialGroup('g', () => {
      it('wanted first', () => boom())
      it('between', () => {})
      it('wanted last', () => {})
    })`,
    (file) => {
      expect(file.outcomes).toEqual({
        'wanted dependant': 'blocked',
        'g.wanted first': 'failed',
        'g.between': 'skipped',
        'g.wanted last': 'blocked',
      })
    },
  )
})

forEachHost('repeated patterns, -t and .only intersect, and then prerequisites are pulled in', async (host) => {
  const run = await host.run(
    {
      'paint.test.ts': `
        it('prerequisite', () => trace('prerequisite'))
        it('not needed', () => trace('not needed'))
        after('prerequisite', () => { it.only('red green blue', () => trace('all')) })
        after('not needed', () => {
          it.only('green blue', () => trace('no red'))
          it.only('red blue', () => trace('no green'))
          it.only('red green', () => trace('no blue'))
          it('red green blue too', () => trace('no only'))
        })`,
    },
    { cli: true, args: ['--pattern', 'red', '--pattern=green', '-t', 'blue'] },
  )
  expect(run).toMatchObject({ exitCode: 0, trace: ['prerequisite', 'all'] })
})

forEachHost(
  'file:line pulls in prerequisites',
  async (host) => {
    const source = `sequentialGroup('g', () => {
      it('a', () => trace('a'))
      it('b', () => trace('b'))
      it('c', () => trace('c'))
    })`
    const run = await host.run({ 'cart.test.ts': source }, { args: ['cart.test.ts:3'] })
    expect(run).toMatchObject({ exitCode: 0, trace: ['a', 'b'] })
  },
  'vitest',
)

forEachHost(
  'a tag pulls in prerequisites',
  async (host) => {
    // It has no tags.
    if (host.is('vitest-3', 'vitest-4.0')) return
    const source = `sequentialGroup('g', () => {
      it('a', () => trace('a'))
      it('b', { tags: ['smoke'] }, () => trace('b'))
      it('c', () => trace('c'))
    })`
    const hostConfig = { tags: [{ name: 'smoke' }] }
    const run = await host.run({ 'cart.test.ts': source }, { hostConfig, args: ['--tags-filter=smoke'] })
    expect(run).toMatchObject({ exitCode: 0, trace: ['a', 'b'] })
  },
  'vitest',
)
