import { expect } from 'vitest'
import { type Files, forEachHost, type Host, type ProjectOptions, type Run } from '../harness/index.ts'

/** Makes one blob report for each list of arguments, with `SHARD` counting from 1, and merges them. */
async function merge(host: Host, files: Files, shards: string[][], options?: ProjectOptions) {
  const project = host.project(files, options)
  for (const [index, args] of shards.entries()) {
    const blob = ['--reporter=blob', `--outputFile=blobs/${index}.json`]
    await project.exec('vitest', ['run', ...blob, ...args], { env: { SHARD: String(index + 1) } })
  }
  const run = await project.run({ args: ['--merge-reports=blobs', '--reporter=junit', '--outputFile.junit=junit.xml'] })
  return { run, junit: project.read('junit.xml') }
}

const onVitest = (name: string, body: (host: Host) => Promise<void>): void => forEachHost(name, body, 'vitest')
const totals = ({ output }: Run): string[] => [...output.matchAll(/^ +(?:Test Files|Tests) +(.+)$/gm)].map(([, n]) => n)

onVitest('a file that ran whole in one shard and in part in another counts once', async (host) => {
  const { run, junit } = await merge(
    host,
    {
      'db.test.ts': `
        sequentialGroup('db', () => {
          it('migrates', () => {})
          it('seeds', () => {})
        })
        describe('other ' + process.env.SHARD, () => { it('same', () => {}); it('same', () => {}) })
        it.skip('is off', () => {})
        it.todo('is to do')`,
      'once.test.ts': `it('runs once', () => {})`,
    },
    [[], ['db.test.ts', '-t', 'seeds']],
  )
  expect(run.outcomes).toEqual({
    'db.migrates': 'passed',
    'db.seeds': 'passed',
    'other 1.same': 'passed',
    'other 1.same #2': 'passed',
    'is off': 'skipped',
    'is to do': 'skipped',
    'runs once': 'passed',
  })
  expect(totals(run)).toEqual(['2 passed (2)', '5 passed | 1 skipped | 1 todo (7)'])
  expect(run.json).toMatchObject({ success: true, numTotalTests: 7, numPassedTests: 5, numTodoTests: 1 })
  expect(junit).toMatch(/<testsuites [^>]*tests="7" failures="0"/)
  expect(junit.match(/<testsuite /g)).toHaveLength(2)
  expect(run.output).not.toContain('pulled in')
  expect(run.exitCode).toBe(0)
})

onVitest('each test takes its worst result, whichever shard gave it', async (host) => {
  const { run, junit } = await merge(
    host,
    {
      'clean.test.ts': `
        const failIn = (...shards) => () => {
          if (shards.includes(process.env.SHARD)) throw new Error('down in ' + process.env.SHARD)
        }
        sequentialGroup('chain', () => {
          it('opens', failIn('1'))
          it('is blocked once', () => {})
        })
        sequentialGroup('other', () => {
          it('opens', failIn('2'))
          it('fails or is blocked', failIn('1'))
        })
        it('fails twice', failIn('1', '2'))
        it('opts out', (context) => context.skip(process.env.SHARD === '2', 'no disk'))
        it('passes', () => {})`,
    },
    [[], [], ['-t', 'passes']],
  )
  expect(run.outcomes).toEqual({
    'chain.opens': 'failed',
    'chain.is blocked once': 'blocked',
    'other.opens': 'failed',
    'other.fails or is blocked': 'failed',
    'fails twice': 'failed',
    'opts out': 'skipped',
    passes: 'passed',
  })
  expect(run.failures['fails twice']).toMatch(/down in 1.*down in 2/s)
  expect(totals(run)).toEqual(['1 failed (1)', '4 failed | 1 passed | 2 skipped (7)'])
  expect(run.json).toMatchObject({ success: false, numTotalTests: 7, numFailedTests: 4, numPendingTests: 2 })
  expect(junit).toMatch(/<testsuite [^>]*tests="7" failures="4" errors="0" skipped="2"/)
  expect(run.output).toContain('1 test blocked by chain > opens')
  expect(run.stderr).toContain('rerun: npx aftertaste -p chain.opens\n')
  expect(junit.match(/<property name="aftertaste" value="blocked by chain &gt; opens"/g)).toHaveLength(1)
  expect(run.exitCode).toBe(1)
})

onVitest('a file that did not load, or whose hook threw, in one shard stays failed', async (host) => {
  const { run, junit } = await merge(
    host,
    {
      'load.test.ts': `
        if (process.env.SHARD === '1') throw new Error('no import')
        it('loads', () => {})`,
      'hook.test.ts': `
        describe('group', () => {
          afterAll(() => { if (process.env.SHARD === '1') throw new Error('no tear-down') })
          it('runs', () => {})
        })`,
    },
    [[], []],
  )
  expect(run.outcomes).toEqual({ loads: 'passed', 'group.runs': 'passed' })
  expect(totals(run)).toEqual(['2 failed (2)', '2 passed (2)'])
  expect(run.file('load.test.ts')).toMatchObject({ failed: true, message: 'no import' })
  expect(junit.match(/<failure message="[^"]*"/g)?.sort()).toEqual([
    '<failure message="no import"',
    '<failure message="no tear-down"',
  ])
  expect(run.exitCode).toBe(1)
})

onVitest('parts from different shards add up, and projects stay apart', async (host) => {
  const { run } = await merge(
    host,
    {
      'parts.test.ts': `
        if (process.env.SHARD === '2') it('right only', () => console.log('heard'))
        describe('left', () => { it('a', () => {}) })
        describe('right', () => { it('b', () => {}) })`,
    },
    [
      ['-t', 'left'],
      ['-t', 'right'],
    ],
    { hostConfig: { projects: ['one', 'two'].map((name) => ({ extends: true, test: { name } })) } },
  )
  expect(totals(run)).toEqual(['2 passed (2)', '6 passed (6)'])
  expect(run.output).toMatch(/parts\.test\.ts > right only\nheard/)
  expect(run.exitCode).toBe(0)
})
