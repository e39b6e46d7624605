import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { forEachHost, forOneHost, passing } from '../harness/index.ts'

const NAMES = ['a', 'b', 'c', 'd', 'slow']
const FILES = Object.fromEntries(NAMES.map((name) => [`${name}.test.ts`, passing(name)]))
const timingsOf = (files) => JSON.stringify({ version: 1, files })

forEachHost('--save-timings writes sorted JSON, keeps other entries, and leaves out waits', async (host) => {
  const project = host.project({
    'slow.test.ts': `it('slow', () => sleep(1500)); after('CleanUp', 'slow', () => { ${passing('drops')} })`,
    'waits.test.ts': `it('opens', () => {}); after('CleanUp', 'opens', () => { ${passing('closes')} })`,
    'user.test.ts': `after({ files: './waits.test.ts' }, () => { it('uses', () => sleep(1500)) })`,
    'out/timings.json': timingsOf({ 'zebra.test.ts': 7, 'slow.test.ts': 1 }),
  })
  const run = await project.run({ cli: true, args: ['--save-timings', 'out/timings.json'], workers: 2 })
  expect(run.exitCode, run.output).toBe(0)
  const { version, files } = JSON.parse(project.read('out/timings.json'))
  expect([version, Object.keys(files)]).toEqual([1, ['slow.test.ts', 'user.test.ts', 'waits.test.ts', 'zebra.test.ts']])
  expect(files['zebra.test.ts']).toBe(7)
  expect(files['slow.test.ts']).toBeGreaterThanOrEqual(1499)
  expect(files['waits.test.ts']).toBeLessThan(files['user.test.ts'])
})

forEachHost(
  'the start of a worker counts for its first file, and for no other',
  async (host) => {
    const project = host.project(
      { ...FILES, 'slow-start.cjs': 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000)' },
      { hostConfig: { pool: 'vmForks' } },
    )
    const env = { NODE_OPTIONS: '--require ./slow-start.cjs', AFTERTASTE_SAVE_TIMINGS: 'timings.json' }
    const run = await project.run({ workers: 1, env })
    expect(run.exitCode, run.output).toBe(0)
    const [longest, next] = Object.values(JSON.parse(project.read('timings.json')).files).sort((a, b) => b - a)
    expect(longest).toBeGreaterThanOrEqual(1000)
    expect(next).toBeLessThan(1000)
  },
  'vitest',
)

forEachHost('with timings, shards balance time, and a first run starts the longest file first', async (host) => {
  const project = host.project(
    {
      ...FILES,
      'timings/1.json': timingsOf({ 'a.test.ts': 100, 'b.test.ts': 100 }),
      'timings/2.json': timingsOf({ 'c.test.ts': 100, 'slow.test.ts': 900 }),
    },
    { config: { timings: 'timings/*.json' } },
  )
  expect((await project.run()).trace[0]).toBe('slow')
  const shard = async (index) => {
    const env = { AFTERTASTE_SAVE_TIMINGS: `new/${index}.json` }
    return (await project.run({ args: [`--shard=${index}/2`], env })).trace.sort()
  }
  expect([await shard(1), await shard(2)]).toEqual([['slow'], ['a', 'b', 'c', 'd']])
  expect(Object.keys(JSON.parse(project.read('new/1.json')).files)).toEqual(['slow.test.ts'])
})

forOneHost('a timings file that is missing or damaged stops the run, and is not overwritten', async (host) => {
  const project = host.project(FILES, { config: { timings: 'timings.json' } })
  const missing = await project.run({ args: ['--shard=1/2'] })
  expect(missing).toMatchObject({ exitCode: 1, trace: [] })
  expect(missing.output).toMatch(/`timings`, "timings.json", matches no file.*--save-timings timings.json/s)

  const damaged = '{\n"version": 1,\n<<<<<<< HEAD\n'
  writeFileSync(join(project.root, 'timings.json'), damaged)
  const saving = await project.run({ cli: true, args: ['--save-timings', 'timings.json'] })
  expect(saving).toMatchObject({ exitCode: 1, trace: [] })
  expect(saving.output).toContain('timings.json: it has a merge conflict at line 3.')
  expect(saving.output).not.toMatch(/^\s+at .*node_modules/m)
  expect(project.read('timings.json')).toBe(damaged)
})

forOneHost("a project's own option named saveTimings keeps its flag", async (host) => {
  const run = await host.run(
    { 'a.test.ts': `it('a', () => trace(String(askOption('saveTimings'))))` },
    { cli: true, args: ['--save-timings'], config: { options: { saveTimings: { type: 'boolean' } } } },
  )
  expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['true'] })
})
