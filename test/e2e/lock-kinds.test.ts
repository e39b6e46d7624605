import { expect } from 'vitest'
import { forEachHost, passing, sharedRun } from '../harness/index.ts'

const slow = (name) => `it('${name}', () => span('${name}', () => sleep(40)));`

/** The span of `name` holds no other event. */
function expectUndisturbed(trace, name) {
  expect(trace[trace.indexOf(`${name} start`) + 1], name).toBe(`${name} end`)
  const before = trace.slice(0, trace.indexOf(`${name} start`))
  const count = (what) => before.filter((event) => event.endsWith(what)).length
  expect(count(' start'), name).toBe(count(' end'))
}

const config = {
  locks: { account: 2 },
  rules: [
    { tests: { files: 'slots/ruled*' }, lock: 'account' },
    { tests: { files: 'shared-holders/ruled*' }, lock: { name: 'settings', shared: true } },
  ],
}

sharedRun('slots and shared holders', { workers: 3, config }, ({ folder, scenario }) => {
  const holder = `
    beforeAll(() => trace('hook ' + lockSlot('account')))
    it('holds', async () => { await meet('accounts'); trace('test ' + lockSlot('account')) }, 30_000)`
  folder('slots', { 'ruled.test.ts': holder, 'block.test.ts': `withLock('account', () => { ${holder} })` }, (run) => {
    expect(run.trace.toSorted()).toEqual(['hook 0', 'hook 1', 'test 0', 'test 1'])
    const [hook, test] = run.file('ruled.test.ts').trace
    expect(test.at(-1)).toBe(hook.at(-1))
  })

  const reader = (name) => `it('${name}', () => span('${name}', () => meet('readers')), 30_000)`
  folder(
    'shared holders',
    {
      'ruled.test.ts': reader('a'),
      'block.test.ts': `withLock({ name: 'settings', shared: true }, () => { ${reader('b')} })`,
      'writer.test.ts': `after('AllFinish', { files: './ruled.test.ts' }, () => { withLock('settings', () => { ${slow('w')} }) })`,
    },
    ({ trace, outcomes }) => {
      expect(outcomes).toEqual({ a: 'passed', b: 'passed', w: 'passed' })
      expectUndisturbed(trace, 'w')
    },
  )

  scenario(
    'lockSlot names what is wrong',
    `withLock(['mail', { name: 'flags', shared: true }], () => {
      it('misspelt', () => lockSlot('mails'))
      it('shared', () => lockSlot('flags'))
    })
    it('outside', () => lockSlot('mail'))`,
    ({ failures }) => {
      expect(failures.misspelt).toMatch(/does not hold the lock "mails". Did you mean .mail.\?/)
      expect(failures.shared).toContain('Only a holder that is not shared has a slot.')
      expect(failures.outside).toContain('Put it inside withLock()')
    },
  )

  scenario(
    'a lock that is named twice is an error',
    `withLock(['mail', { name: 'mail', shared: true }], () => { ${passing('sends')} })`,
    ({ message, trace }) => {
      expect(message).toMatch(/withLock.*"mail".*named twice/s)
      expect(trace).toEqual([])
    },
  )
})

forEachHost('a block that waits outside its lock keeps its slot while another is free', async (host) => {
  const slotOf = (name) => `it('${name}', () => trace('${name} ' + lockSlot('account')));`
  const run = await host.run(
    {
      'a.test.ts': `withLock('account', () => { ${slotOf('opens')} after('CleanUp', 'opens', () => { ${slotOf('closes')} }) })`,
      'b.test.ts': `after({ files: './a.test.ts' }, () => { withLock('account', () => { ${slotOf('reads')} }) })`,
    },
    { workers: 2, config: { locks: { account: 2 } } },
  )
  expect(run.trace, run.output).toEqual(['opens 0', 'reads 1', 'closes 0'])
})

forEachHost('nothing runs beside a test that is alone, by a block or a rule', async (host) => {
  const run = await host.run(
    {
      'block.test.ts': `
        it.concurrent('before', () => span('before', () => sleep(40)))
        withLock('db', () => runAlone(() => { it.concurrent('alone', () => span('alone', () => sleep(100))) }))
        it.concurrent('after', () => span('after'))`,
      'ruled.test.ts': `after({ files: './free-1.test.ts' }, () => { ${slow('ruled')} })`,
      'locked.test.ts': `withLock('db', () => { ${slow('locked')} })`,
      ...Object.fromEntries([1, 2, 3].map((n) => [`free-${n}.test.ts`, slow(`a${n}`) + slow(`b${n}`)])),
    },
    { workers: 3, config: { rules: [{ tests: { files: 'ruled*' }, alone: true }] } },
  )
  expect(run.exitCode, run.output).toBe(0)
  expect(run.trace).toHaveLength(22)
  for (const name of ['alone', 'ruled']) expectUndisturbed(run.trace, name)
})

forEachHost('a runAlone that no source shows is kept too', async (host) => {
  const run = await host.run(
    {
      'setup.js': `import { runAlone } from 'aftertaste'\nglobalThis.quietly = runAlone`,
      'hidden.test.ts': `quietly(() => { it('alone', () => span('alone', () => sleep(100))) })`,
      ...Object.fromEntries([1, 2, 3].map((n) => [`free-${n}.test.ts`, slow(`a${n}`) + slow(`b${n}`)])),
    },
    {
      workers: 2,
      hostConfig: host.pick({ vitest: { setupFiles: ['./setup.js'] }, jest: { setupFilesAfterEnv: ['./setup.js'] } }),
    },
  )
  expect(run.exitCode, run.output).toBe(0)
  expectUndisturbed(run.trace, 'alone')
})

forEachHost("files that wait for a rule's lock leave the workers to free files", async (host) => {
  // The locked files are the largest, so the host would start them first.
  const locked = (name) => `it('${name}', () => span('${name}', () => traced('free')), 30_000) // ${'x'.repeat(500)}`
  const run = await host.run(
    {
      'db/a.test.ts': locked('a'),
      'db/b.test.ts': locked('b'),
      'db/c.test.ts': locked('c'),
      'free.test.ts': passing('free'),
    },
    { workers: 2, countLoads: true, config: { rules: [{ tests: { files: 'db/**' }, lock: 'db' }] } },
  )
  expect(run.exitCode, run.output).toBe(0)
  expect(Object.values(run.loads)).toEqual([1, 1, 1, 1])
})

forEachHost('once only holders of a lock are left, the next one loads while the lock is held', async (host) => {
  const locked = (name, other) => `
    trace('${name} loads')
    it('${name}', () => span('${name}', () => traced('${other} loads')), 30_000)`
  const run = await host.run(
    { 'a.test.ts': locked('a', 'b'), 'b.test.ts': locked('b', 'a') },
    { workers: 2, config: { rules: [{ tests: { files: '*.test.ts' }, lock: 'db' }] } },
  )
  expect(run.exitCode, run.output).toBe(0)
  for (const name of ['a', 'b'])
    expectUndisturbed(
      run.trace.filter((event) => !event.endsWith('loads')),
      name,
    )
})
