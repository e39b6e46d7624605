import { expect } from 'vitest'
import { expectNoInternalStack, sharedRun } from '../harness/index.ts'

// Groups and steps take what the host's own `describe` and `it` take.

const options = (host) =>
  host.pick({
    vitest: { hostConfig: { includeTaskLocation: true, tags: [{ name: 'db', timeout: 30 }] } },
    jest: { args: ['--testLocationInResults'] },
  })

sharedRun('in place of describe and it', options, ({ host, scenario }) => {
  const testsOf = (run, { name }) => run.json.testResults.find((file) => file.name.endsWith(name)).assertionResults
  const refuses = (source, error) =>
    scenario(`refuses ${source}`, source, ({ message }) => {
      expect(message).toContain(error)
      expectNoInternalStack(message)
    })

  scenario(
    'a group has a timeout',
    `sequentialGroup('option', { timeout: 20, type: 'AllFinish' }, () => {
      it('short', () => sleep(300))
      it('own', () => sleep(60), 10_000)
      withOptions({ timeout: '10s' }, () => { it('block', () => sleep(60)) })
    })
    inOrderGroup('argument', () => { describe('inner', () => { it('short', () => sleep(300)) }) }, 20)
    sequentialGroup.each([1])('row %i', { timeout: 20 }, () => { it('short', () => sleep(300)) })
    it('outside', () => sleep(60))`,
    ({ outcomes }) =>
      expect(outcomes).toEqual({
        'option.short': 'failed',
        'option.own': 'passed',
        'option.block': 'passed',
        'argument.inner.short': 'failed',
        'row 1.short': 'failed',
        outside: 'passed',
      }),
  )

  scenario(
    'groups and steps are skipped by a condition, an option or as to do',
    `const body = (name) => () => { it('t', () => trace(name)) }
    sequentialGroup.skipIf(true)('a', body('never'))
    sequentialGroup.skipIf(undefined)('b', body('b'))
    inOrderGroup.runIf('')('c', body('never'))
    inOrderGroup.runIf(1).each(['d'])('%s', (name) => body(name)())
    sequentialGroup.runIf(false).each(['e'])('%s', body('never'))
    sequentialGroup('f', { skip: true }, body('never'))
    sequentialGroup.todo('g', body('never'))
    sequentialGroup.todo('h')
    step.skipIf(true)('i', () => trace('never'))
    step.runIf(true)('j', () => trace('j'))
    step('k', { skip: true }, () => trace('never'))
    step.todo('l')
    step.skip.each([1])('m', () => trace('never'))`,
    (file, run) => {
      expect(file.failed).toBe(false)
      expect(file.trace).toEqual(['b', 'd', 'j'])
      expect(testsOf(run, file).find(({ title }) => title === 'l').status).toBe('todo')
    },
  )

  scenario(
    'a table of steps has a value for each row',
    `sequentialGroup('g', () => {
      const sums = step.each([[1, 2], [3, 4]])('adds %i and %i', async (a, b) => a + b)
      const names = step.concurrent.each([{ name: 'x' }, { name: 'y' }])('names', async ({ name }) => name)
      const cells = step.each\`
        a    | b
        \${1} | \${5}
      \`('cell $a', ({ b }) => b)
      it('reads', async () => trace(JSON.stringify([sums.value, names.value, cells.value, await valueOf('3 and 4')])))
    })
    const together = step.concurrent.each([1, 2])('meets', (row) => meet('rows').then(() => row))
    after(together, () => { it('tells them apart', () => expect(together.value).toEqual([1, 2])) })
    const rows = step.each([0, 1])('row %i', (row) => row || boom())
    after(rows, () => { it('waits for all', () => {}) })`,
    ({ trace, outcomes }) => {
      expect(trace).toEqual(['[[3,7],["x","y"],[5],7]'])
      expect(outcomes['tells them apart']).toBe('passed')
      expect(outcomes).toMatchObject({ 'row 0': 'failed', 'row 1': 'passed', 'waits for all': 'blocked' })
    },
  )

  scenario(
    'a step may be expected to fail',
    `step.fails('fails', () => boom()); step.failing('passes', () => 1)`,
    ({ outcomes }) => expect(outcomes).toEqual({ fails: 'passed', passes: 'failed' }),
  )

  scenario(
    'a step reports its own line',
    `sequentialGroup('g', 'AllFinish', () => {
      step('hangs', () => forever(), 20)
      step.each([1])('row hangs', { timeout: 20 }, () => forever())
      step('throws', () => { throw new Error('here') })
      step('passes', () => 1)
      step.each([1])('row passes', () => 1)
    })`,
    (file, run) => {
      const lines = testsOf(run, file).map(({ location }) => location?.line)
      // Jest gives no location for a test that timed out.
      expect(lines.slice(2)).toEqual([4, 5, 6])
      const framed = Object.values(file.failures).map((text) => /own-line\.test\.ts:(\d+)/.exec(text)?.[1])
      expect(framed).toEqual(['2', '3', '4'])
      expect(Object.values(file.failures).join()).not.toContain('aftertaste/dist/index')
      expect(run.output).not.toContain('aftertaste/dist/index')
    },
  )

  refuses(`sequentialGroup('g', { timout: 5 }, () => {})`, "Did you mean 'timeout'?")
  refuses(`step('s', { timeout: '5s' }, () => {})`, 'step() needs milliseconds as timeout')
  refuses(`step('s', () => {}, '5s')`, 'needs a timeout in milliseconds as its third argument')
  for (const source of [
    `step('s', () => {}, { retry: 1 })`,
    `step(() => {}, 'named last')`,
    `sequentialGroup('g', () => {}, 'AllFinish')`,
    `sequentialGroup('AllFinish', 'g', () => {})`,
    `inOrderGroup({ retry: 1 }, 'g', () => {})`,
    `after('a', 'AllFinish', () => {})`,
    `after(() => {}, 'a')`,
    `withLock(() => {}, 'db')`,
    `withOptions(() => {}, { timeout: 1 })`,
  ])
    refuses(source, 'got its arguments in the wrong order. Write')
  refuses(`inOrderGroup('g', 'AllFinish', () => {})`, 'Only sequentialGroup() takes a type')

  if (host.name === 'jest') {
    scenario(
      'a step waits for done',
      `sequentialGroup('g', () => {
        step('calls back', (done) => { setTimeout(() => { trace('done'); done() }, 20) })
        step.each([7])('row', (row, done) => { setTimeout(() => { trace('row ' + row); done() }, 20) })
        const yielded = step('yields', function* () { return yield Promise.resolve(3) })
        it('follows', () => trace('follows ' + yielded.value))
        step('fails late', (done) => { setTimeout(() => done(new Error('late')), 20) })
        it('is blocked', () => {})
      })
      step('does both', async (done) => done())`,
      ({ trace, failures, outcomes }) => {
        expect(trace).toEqual(['done', 'row 7', 'follows 3'])
        expect(failures['g.fails late']).toContain('late')
        expect(outcomes['g.is blocked']).toBe('blocked')
        expect(failures['does both']).toContain("cannot both take a 'done' callback and return")
      },
    )
    refuses(
      `sequentialGroup('g', { tags: ['db'] }, () => {})`,
      "cannot take `tags` here, as Jest's describe() does not",
    )
    refuses(`sequentialGroup.concurrent('g', () => {})`, 'cannot take `concurrent` here')
    refuses(`step.for([1])('s', () => {})`, "cannot take `for` here, as Jest's it() does not")
    refuses(`step.extend({})`, 'needs fixtures, which only Vitest has')
    return
  }

  scenario(
    'concurrent groups overlap each other, and keep their order',
    `const body = (name) => () => {
      it('1', () => span(name + 1, () => meet('groups')))
      it('2', () => span(name + 2))
    }
    sequentialGroup.concurrent('a', body('a'))
    sequentialGroup('b', { concurrent: true }, body('b'))`,
    ({ trace, failures }) => {
      expect(failures).toEqual({})
      for (const name of 'ab') expect(trace.indexOf(`${name}1 end`)).toBeLessThan(trace.indexOf(`${name}2 start`))
    },
  )

  scenario(
    'a step gets the context and fixtures',
    `const test = it.extend({
      db: async ({}, use) => { trace('open'); await use('db'); trace('close') },
      unused: async ({}, use) => { trace('never'); await use(0) },
    })
    const dbStep = step.extend(test)
    const userStep = dbStep.extend({ user: ({ db }, use) => use(db + ' user') })
    sequentialGroup('g', () => {
      const name = step('context', ({ task, expect }) => { expect(1).toBe(1); return task.name })
      const db = dbStep('fixture', async ({ db }) => db)
      const users = userStep.for([1])('row', (row, { user }) => user + row)
      step('skips', (context) => context.skip())
      step('retries', { retry: 1 }, () => flaky('retried', 1))
      it('reads', () => trace([name.value, db.value, users.value].join()))
    })`,
    (file, run) => {
      expect(file.failures).toEqual({})
      expect(file.trace).toEqual(['open', 'close', 'open', 'close', 'retried', 'retried', 'context,db,db user1'])
      expect(testsOf(run, file).map(({ location }) => location.line)).toEqual([8, 9, 10, 11, 12, 13])
    },
  )

  if (!host.is('vitest-3', 'vitest-4.0')) {
    scenario(
      'tags reach the tests',
      `sequentialGroup('g', { tags: ['db'] }, () => { it('a', ({ task }) => trace(task.tags + task.timeout)) })
      step('s', { tags: 'db' }, ({ task }) => trace(task.tags + task.timeout))`,
      ({ trace }) => expect(trace).toEqual(['db30', 'db30']),
    )
  }
})
