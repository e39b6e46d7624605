import { expect } from 'vitest'
import { expectInOrder, forEachHost, passing, sharedRun } from '../harness/index.ts'

const rules = [
  { sequence: ['in-phases/migrate.test.ts', 'in-phases/api/**', { files: 'in-phases/**', name: 'reports' }] },
  { sequence: ['the-rest/z.test.ts', 'the-rest/**', 'the-rest/a.test.ts'], type: 'AllFinish' },
  { sequence: ['blocking/c.test.ts', 'blocking/b.test.ts', 'blocking/a.test.ts'] },
]

sharedRun('sequences and names', { workers: 2, config: { rules } }, ({ folder, scenario }) => {
  folder(
    'in phases',
    {
      'api/a.test.ts': `it('a', () => span('a', () => meet('api')), 30_000)`,
      'api/b.test.ts': `it('b', () => span('b', () => meet('api')), 30_000)`,
      'migrate.test.ts': passing('migrates'),
      'last.test.ts': passing('reports'),
    },
    ({ trace, outcomes }) => {
      expect(Object.values(outcomes)).toEqual(Array(4).fill('passed'))
      expect([trace[0], trace.at(-1)]).toEqual(['migrates', 'reports'])
    },
  )

  folder(
    'the rest',
    { 'a.test.ts': passing('a'), 'm.test.ts': passing('m'), 'z.test.ts': `it('z', () => { trace('z'); boom() })` },
    ({ trace }) => expect(trace).toEqual(['z', 'm', 'a']),
  )

  folder(
    'blocking',
    { 'a.test.ts': passing('a'), 'b.test.ts': passing('b'), 'c.test.ts': `it('c', () => boom())` },
    ({ outcomes }) => expect(outcomes).toEqual({ a: 'blocked', b: 'blocked', c: 'failed' }),
  )

  scenario(
    'a name is whole, and a path is joined',
    `after({ name: ['uploads 1', 'second > saves'] }, () => { ${passing('lists')} })
    ${passing('uploads 1')}
    it('uploads 10', () => boom())
    describe('first', () => { it('saves', () => boom()) })
    describe('second', () => { ${passing('saves')} })`,
    ({ trace }) => expectInOrder(trace, ['uploads 1', 'saves', 'lists']),
  )

  scenario(
    'a name that fits no test is an error, also in a list',
    `${passing('uploads 1')} ${passing('signs up')}
    after({ name: ['uploads 1', 'sign up'] }, () => { ${passing('lists')} })`,
    ({ message, trace }) => {
      expect(message).toContain('No test is named "sign up". Nearest name: signs up')
      expect(trace).toEqual([])
    },
  )

  folder(
    'a name in other files',
    {
      'a.test.ts': `after({ files: './b.test.ts', name: 'uploads 1' }, () => {
        it('reads', async () => trace('reads ' + (await valueOf({ name: 'uploads 1' }))))
      })`,
      'b.test.ts': `step('uploads 1', () => 1); step('uploads 10', () => boom())`,
    },
    ({ trace }) => expect(trace).toEqual(['reads 1']),
  )
})

forEachHost(
  'a sequence pulls in its earlier entries, and an entry that matches nothing stops the run',
  async (host) => {
    const files = { 'a.test.ts': passing('a'), 'b.test.ts': passing('b'), 'c.test.ts': passing('c') }
    const run = (sequence, ...args) => host.run(files, { config: { rules: [{ sequence }] }, args })
    expect((await run(['c.test.ts', 'b.test.ts', 'a.test.ts'], 'b.test.ts')).trace).toEqual(['c', 'b'])
    const misspelt = await run(['c.test.ts', 'b.tests.ts', 'a.test.ts'])
    expect(misspelt).toMatchObject({ exitCode: 1, trace: [] })
    expect(misspelt.output).toMatch(/rules\[0\]\.sequence\[1\], \{"files":"b\.tests\.ts"\}, matches no.*b\.test\.ts/s)
  },
)
