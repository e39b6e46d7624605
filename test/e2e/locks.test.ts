import fc from 'fast-check'
import { expect } from 'vitest'
import { FULL_MATRIX, forEachHost, sharedRun } from '../harness/index.ts'
import { CAPACITIES, expectSafeSharing, lockedSuite } from '../simulation/locked-suites.ts'

const SUITES = fc.sample(lockedSuite, { seed: 20261221, numRuns: FULL_MATRIX ? 40 : 5 })

function sourceOf(node, id, it) {
  if (node.kind === 'test')
    return `${it}('${node.name}', () => span('${id}:${node.name}'${node.fails ? ', () => boom()' : ''}))`
  const body = `() => {\n${node.children.map((child) => sourceOf(child, id, it)).join('\n')}\n}`
  const note = (what) => `() => trace('${id}:${node.resource} ${what}')`
  if (node.after) return `after('${node.after.type}', ${JSON.stringify(node.after.target)}, ${body})`
  if (node.locks) return `withLock(${JSON.stringify(node.locks)}, ${body})`
  if (node.resource) return `withResource(${note('acquire')}, ${note('release')}, ${body})`
  return `;(${body})()`
}

/** No entry of the trace lies between a `start` and its `end`. */
function expectTurns(trace: string[]) {
  expect(trace.length).toBeGreaterThan(2)
  expect(trace).toEqual(
    trace.filter((event) => event.endsWith(' start')).flatMap((event) => [event, event.replace(/start$/, 'end')]),
  )
}

sharedRun('random suites with locks', { workers: 3, config: { locks: CAPACITIES } }, ({ add, overall }) => {
  for (const [index, suite] of SUITES.entries()) {
    const id = `s${index}`
    add(
      Object.fromEntries(
        suite.trees.map((tree) => [`${id}/${tree.file}`, sourceOf(tree, id, index % 2 ? 'it.concurrent' : 'it')]),
      ),
    )
    overall(id, (run) => {
      const outcomes = suite.trees.flatMap(({ file }) => Object.values(run.file(`${id}/${file}`).outcomes))
      expect(outcomes.filter((outcome) => outcome !== 'skipped')).toHaveLength(suite.tests.length)
      expectSafeSharing(
        suite,
        run.trace.filter((event) => event.startsWith(`${id}:`)).map((event) => event.slice(id.length + 1)),
      )
    })
  }
})

const config = { locks: { browser: 2 }, rules: [{ tests: { files: 'ruled/**' }, lock: 'db' }] }

sharedRun('locks', { workers: 2, config }, ({ add, overall }) => {
  const slow = (name) => `() => span('${name}', () => sleep(40))`
  const hooked = (name) => `
    beforeAll(async () => { trace('${name} start'); await sleep(40) })
    afterAll(async () => { await sleep(40); trace('${name} end') })
    it('works', () => {})`
  add({
    'concurrent.test.ts': `withLock('one', () => { it.concurrent('a', ${slow('one:a')}); it.concurrent('b', ${slow('one:b')}) })`,
    'ruled/a.test.ts': hooked('db:a'),
    'ruled/b.test.ts': hooked('db:b'),
    'block.test.ts': `withLock('db', () => { ${hooked('db:block')} })`,
    'pair-a.test.ts': `withLock('browser', () => { it('a', () => meet('browser'), 30_000) })`,
    'pair-b.test.ts': `withLock('browser', () => { it('b', () => meet('browser'), 30_000) })`,
  })
  const of = (run, lock) => run.trace.filter((event) => event.startsWith(lock))
  overall('concurrent tests of one block take turns', (run) => expectTurns(of(run, 'one:')))
  overall("a lock covers a block's hooks, and under a rule the file's", (run) => expectTurns(of(run, 'db:')))
  overall('a lock with a capacity has several holders', (run) => expect(run.exitCode, run.output).toBe(0))
})

forEachHost("a killed worker's lock is freed, and the run ends", async (host) => {
  const run = await host.run(
    {
      'dies.test.ts': `withLock('db', () => {
        it('dies', async () => { trace('holds'); await traced('wants'); process.kill(process.pid, 'SIGKILL'); await forever() }, 30_000)
      })`,
      'waits.test.ts': `it('wants', async () => { await traced('holds'); trace('wants') }, 30_000)
        withLock('db', () => { it('gets it', () => trace('gets it')) })`,
    },
    { workers: 2 },
  )
  if (host.is('vitest-3')) {
    // It does not survive a killed worker, and may crash before or after the lock changes hands.
    expect(run.output).toContain('Channel closed')
    expect(run.exitCode).toBe(1)
    expect(run.trace.join()).toMatch(/^holds,wants(,gets it)?$/)
    return
  }
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['holds', 'wants', 'gets it'] })
})
