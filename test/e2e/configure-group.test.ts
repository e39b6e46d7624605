import { expect } from 'vitest'
import { expectInOrder, expectNoInternalStack, forEachHost, sharedRun } from '../harness/index.ts'

const cannotRetry = (host) => host.is('jest-29', 'jest-30.0')

sharedRun('configureGroup', { workers: 2, countLoads: true }, ({ host, scenario, folder }) => {
  scenario(
    'orders its describe from anywhere in the body',
    `describe('first', () => {
      configureGroup({ sequential: true })
      it('a', () => boom())
      it('b', () => {})
    })
    describe('last', () => {
      it('a', () => boom())
      describe('inner', () => { it('b', () => {}) })
      withOptions({}, () => { it('c', () => {}) })
      configureGroup({ sequential: 'AllSucceed' })
    })
    describe('finishes', () => {
      configureGroup({ sequential: 'AllFinish' })
      it.concurrent('a', () => span('a', boom))
      it.concurrent('b', () => span('b'))
    })
    describe('off', () => {
      configureGroup({ sequential: false, alone: false })
      it('a', () => boom())
      it('b', () => {})
    })`,
    ({ outcomes, reasons, trace }) => {
      expect(outcomes).toMatchObject({ 'last.inner.b': 'blocked', 'last.c': 'blocked', 'finishes.b': 'passed' })
      expect(outcomes['off.b']).toBe('passed')
      expect(reasons['first.b']).toBe('blocked by first > a')
      expect(trace).toEqual(['a start', 'a end', 'b start', 'b end'])
    },
  )

  scenario(
    'orders the file from its top',
    `it('a', () => {})
    describe('middle', () => { it('b', () => boom()); it('c', () => {}) })
    it('d', () => {})
    configureGroup({ sequential: true })`,
    ({ outcomes }) =>
      expect(outcomes).toEqual({ a: 'passed', 'middle.b': 'failed', 'middle.c': 'passed', d: 'blocked' }),
  )

  scenario(
    'waits for each target, hooks included',
    `const second = step('second', () => trace('second'))
    describe('waits', () => {
      beforeAll(() => trace('hook'))
      it('runs', () => trace('runs'))
      configureGroup({ after: second })
      configureGroup({ after: { name: 'breaks' }, type: 'AllFinish' })
    })
    describe('is blocked', () => {
      configureGroup({ after: 'breaks' })
      beforeAll(() => trace('never'))
      it('x', () => trace('never'))
    })
    describe('tidies', () => {
      configureGroup({ after: 'second', type: 'CleanUp' })
      it('up', () => trace('tidies'))
    })
    it('breaks', () => { trace('breaks'); boom() })`,
    ({ trace, outcomes }) => {
      expect(trace).toEqual(['second', 'breaks', 'hook', 'runs', 'tidies'])
      expect(outcomes['is blocked.x']).toBe('blocked')
    },
  )

  folder(
    'waits for another file, which is known beforehand',
    {
      'a.test.ts': `configureGroup({ after: { files: './z.test.ts' } })
        beforeAll(() => trace('hook'))
        it('a', () => trace('a'))`,
      'helper.ts': `export function signedIn() { configureGroup({ after: { files: './z.test.ts', name: 'z' } }) }`,
      'b.test.ts': `import { signedIn } from './helper.ts'
        describe('b', () => { signedIn(); it('b', () => trace('b')) })`,
      'settings.ts': `export const SETTINGS = { after: { files: './z.test.ts' } }`,
      'c.test.ts': `import { SETTINGS } from './settings.ts'
        configureGroup(SETTINGS)
        it('c', () => trace('c'))`,
      'z.test.ts': `it('z', () => span('z'))`,
    },
    ({ trace, loads, failures }) => {
      expect(failures).toEqual({})
      for (const later of ['hook', 'a', 'b', 'c']) expectInOrder(trace, ['z end', later])
      expect(loads).toMatchObject({ 'a.test.ts': 1, 'b.test.ts': 1, 'z.test.ts': 1 })
    },
  )

  const holding = (name) => `beforeAll(() => span('${name} before', () => lockSlot('configured')))
    afterAll(() => span('${name} after'))
    it('${name}', () => span('${name}', () => sleep(20)))`

  folder(
    'holds a lock through its hooks',
    {
      'a.test.ts': `describe('a', () => { ${holding('a')}; configureGroup({ lock: 'configured' }) })`,
      'b.test.ts': `configureGroup({ lock: ['configured'] }); ${holding('b')}`,
      'c.test.ts': `withLock('configured', () => { ${holding('c')} })`,
    },
    ({ trace, failures }) => {
      expect(failures).toEqual({})
      expect(trace.map((event) => event[0]).join('')).toMatch(/^(?:a{6}|b{6}|c{6}){3}$/)
    },
  )

  const RETRIED = `beforeAll(() => trace('before'))
    afterAll(() => trace('after'))
    it('a', () => trace('a'))
    it('b', () => flaky('b', 1))
    it('c', () => trace('c'))
    configureGroup({ sequential: true, retry: 2, lock: 'retried' })`
  for (const [place, source] of [
    ['group', `describe('g', () => { ${RETRIED} })`],
    ['file', RETRIED],
  ]) {
    scenario(`retries a whole ${place}`, source, ({ trace, outcomes, failed, message }) => {
      if (cannotRetry(host)) return expect(message).toContain('This Jest cannot run a group again')
      expect(trace).toEqual(['before', 'a', 'b', 'after', 'before', 'a', 'b', 'c', 'after'])
      expect(Object.values(outcomes)).toEqual(['passed', 'passed', 'passed'])
      expect(failed).toBe(false)
    })
  }

  if (!cannotRetry(host)) {
    scenario(
      'retries a file whose hook fails',
      `configureGroup({ retry: 1 }); beforeAll(() => flaky('hook', 1)); it('a', () => trace('a'))`,
      ({ trace, failed }) => expect({ trace, failed }).toEqual({ trace: ['hook', 'hook', 'a'], failed: false }),
    )

    folder(
      'a file that fails each attempt blocks its dependants',
      {
        'a.test.ts': `configureGroup({ sequential: true, retry: 1 }); it('a', () => flaky('a', 9)); it('b', () => {})`,
        'b.test.ts': `configureGroup({ after: { files: './a.test.ts' }, retry: 1 }); it('c', () => {})`,
        'c.test.ts': `configureGroup({ retry: 1 }); afterAll(() => flaky('hook', 9)); it('d', () => {})`,
      },
      ({ outcomes, file }) => {
        expect(outcomes).toMatchObject({ a: 'failed', b: 'blocked', c: 'blocked' })
        expect(file('a.test.ts').trace).toEqual(['a', 'a'])
        expect(file('c.test.ts').failed).toBe(true)
      },
    )
  }

  const MISTAKES = [
    [`configureGroup()`, 'needs an object such as { sequential: true }, but got undefined'],
    [`configureGroup('a', () => {})`, 'takes one object, and no name or body'],
    [`configureGroup({ sequental: true })`, "Did you mean 'sequential'?"],
    [`configureGroup({ sequential: 'inorder' })`, "Did you mean 'InOrder'?"],
    [`configureGroup({ type: 'AllFinish' })`, 'got a `type` but no `after`'],
    [`configureGroup({ after: undefined })`, 'needs a pattern, { pattern, name, files, project } or a handle'],
    [`configureGroup({ after: ['a', 'b'] })`, 'Call configureGroup() once for each'],
    [`configureGroup({ retry: -1 })`, 'needs a whole number from 0 as retry'],
    [`configureGroup({ timeout: 5 })`, 'takes no timeout'],
    [`configureGroup({ mode: 'serial' })`, 'write { sequential: true }'],
    [`configureGroup({ after: 'z', type: 'InOrder' })`, "write 'AllFinish'"],
    [`withLock('x', () => { configureGroup({ sequential: true }); it('a', () => {}) })`, 'Move it out of the block'],
    [`inOrderGroup('g', () => configureGroup({ sequential: true }))`, 'the group already has "InOrder"'],
    [`configureGroup({ after: 'nothing' })`, 'matches no test'],
    [
      `configureGroup({ sequential: true }); after('z', () => it('y', () => {}))`,
      'configureGroup({ sequential: "AllSucceed" })',
    ],
  ]
  for (const [index, [source, error]] of MISTAKES.entries()) {
    scenario(`mistake ${index}: ${error}`, `${source}\nit('z', () => trace('ran'))`, ({ message, trace }) => {
      expect(message).toContain(error)
      expect(trace).toEqual([])
      expectNoInternalStack(message)
    })
  }
})

forEachHost('a pattern skips a configured file, and pulls in what its matches need', async (host) => {
  const run = await host.run(
    {
      'seed.test.ts': `configureGroup({ sequential: true }); it('migrates', () => trace('migrates')); it('seeds', () => trace('seeds'))`,
      'shop.test.ts': `describe('shop', () => {
        configureGroup({ sequential: true, after: { files: './seed.test.ts', name: 'seeds' } })
        it('opens', () => trace('opens'))
        it('pays', () => trace('pays'))
        it('refunds', () => trace('refunds'))
      })`,
      'loose.test.ts': `describe('loose', () => {
        configureGroup({ sequential: 'InOrder' })
        it('browses', () => trace('browses'))
      })`,
      'tidy.test.ts': `configureGroup({ after: { files: './seed.test.ts', name: 'migrates' }, type: 'CleanUp' })
        it('drops', () => trace('drops'))`,
    },
    { cli: true, args: ['-p', 'pays'], countLoads: true },
  )
  expect(run.trace, run.output).toEqual(['migrates', 'seeds', 'opens', 'pays', 'drops'])
  expect(run.loads).toEqual({ 'seed.test.ts': 1, 'shop.test.ts': 1, 'tidy.test.ts': 1 })
})

forEachHost('a configured group runs alone, with its hooks', async (host) => {
  const busy = (name) => `for (const n of [1, 2, 3]) it('${name}' + n, () => span('${name}' + n, () => sleep(10)))`
  const { trace, exitCode } = await host.run(
    {
      'a.test.ts': `describe('a', () => {
        configureGroup({ alone: true })
        beforeAll(() => span('alone before', () => sleep(30)))
        it('a', () => span('alone', () => sleep(30)))
      })`,
      'b.test.ts': busy('b'),
      'c.test.ts': busy('c'),
    },
    { workers: 2 },
  )
  expect(exitCode).toBe(0)
  const at = trace.indexOf('alone before start')
  expect(trace.slice(at, at + 4)).toEqual(['alone before start', 'alone before end', 'alone start', 'alone end'])
  const earlier = trace.slice(0, at)
  expect(earlier.filter((event) => event.endsWith('start'))).toHaveLength(earlier.length / 2)
})
