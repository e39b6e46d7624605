import { expect } from 'vitest'
import {
  type Files,
  forEachHost,
  forOneHost,
  type Project,
  type Run,
  type RunOptions,
  withAlias,
} from '../harness/index.ts'

const passing = (name: string): string => `it('${name}', () => trace('${name}'));`
const waiting = (name: string, file: string, pattern = ''): string =>
  `after({ files: './${file}.test.ts', pattern: '${pattern}' }, () => { ${passing(name)} });`

async function bothShards(project: Project, { args = [], env }: RunOptions = {}): Promise<Run[]> {
  const runs = []
  for (const shard of ['1', '2']) {
    runs.push(await project.run({ args: [`--shard=${shard}/2`, ...args], env: { SHARD: shard, ...env } }))
  }
  return runs
}

const tracesOf = (runs: Run[]): string[][] => runs.map(({ trace }) => trace).sort()
const exitCodesOf = (runs: Run[]): unknown[] => runs.map(({ exitCode }) => exitCode)

const PAIRS: Files = {
  'a1.test.ts': passing('a1'),
  'a2.test.ts': waiting('a2', 'a1', 'a1'),
  'b1.test.ts': passing('b1'),
  'b2.test.ts': waiting('b2', 'b1', 'b1'),
}

forEachHost('files that are tied stay in one shard', async (host) => {
  const runs = await bothShards(host.project(PAIRS))
  expect(tracesOf(runs)).toEqual([
    ['a1', 'a2'],
    ['b1', 'b2'],
  ])
  expect(exitCodesOf(runs)).toEqual([0, 0])
})

forOneHost('a pattern is judged before the split', async (host) => {
  const project = host.project(PAIRS)
  const runs = await bothShards(project, { env: { AFTERTASTE_PATTERN: 'a2' } })
  expect(tracesOf(runs)).toEqual([[], ['a1', 'a2']])
  expect(exitCodesOf(runs)).toEqual([0, 0])

  const nowhere = await project.run({ args: ['--shard=2/2'], env: { AFTERTASTE_PATTERN: 'nowhere' } })
  expect(nowhere).toMatchObject({ exitCode: 1, trace: [], output: expect.stringContaining('nowhere') })
})

forEachHost('mutual files share a shard, and the empty shard passes', async (host) => {
  const runs = await bothShards(
    host.project({ 'a.test.ts': passing('a1') + waiting('a2', 'b', 'b1'), 'b.test.ts': waiting('b1', 'a', 'a1') }),
  )
  expect(tracesOf(runs)).toEqual([[], ['a1', 'b1', 'a2']])
  expect(exitCodesOf(runs)).toEqual([0, 0])
})

forEachHost(
  'a large tied set is spread, its prerequisite and clean-up repeat, and merged reports count them once',
  async (host) => {
    const apis = ['w', 'x', 'y', 'z']
    const project = host.project({
      'db.test.ts': passing('migrates') + passing('other'),
      ...Object.fromEntries(apis.map((name) => [`api-${name}.test.ts`, waiting(name, 'db', 'migrates')])),
      'clean-up.test.ts': `
      after('AllFinish', { files: './api-*.test.ts' }, () => {
        it('fails in 1', () => { trace('cleans'); if (process.env.SHARD === '1') boom() })
        it('fails in 2', () => { if (process.env.SHARD === '2') boom() })
      })`,
    })
    const runs = await bothShards(project, { args: host.pick({ vitest: ['--reporter=blob'], jest: [] }) })

    const spread = runs.map(({ trace }) => trace.filter((event) => apis.includes(event)))
    expect(spread.map((share) => share.length)).toEqual([2, 2])
    expect(spread.flat().sort()).toEqual(apis)
    for (const [index, { trace }] of runs.entries()) {
      expect(trace.filter((event) => event !== 'other')).toEqual(['migrates', ...spread[index], 'cleans'])
    }
    expect(runs.flatMap(({ trace }) => trace).filter((event) => event === 'other')).toEqual(['other'])

    if (host.name === 'jest') return
    const merged = await project.run({ args: ['--merge-reports'] })
    expect(merged).toMatchObject({ exitCode: 1, json: { numTotalTests: 8, numPassedTests: 6, numFailedTests: 2 } })
    expect(merged.output).toMatch(/Tests +2 failed \| 6 passed \(8\)/)
  },
)

const APIS = Object.fromEntries(['a', 'b', 'c'].map((name) => [`api/${name}.test.ts`, passing(name)]))
const AT_END = `(body) => after('AllFinish', { files: ['api', '**'].join('/') }, body)`
const CLEANS = `(() => { ${passing('cleans')} })`

/** Ways to declare a clean-up that the split must know of. */
const CLEAN_UPS: Record<string, Files> = {
  'an alias': {
    'src/end.js': `export const atEnd = ${AT_END}`,
    'clean-up.test.ts': `import { atEnd } from '@/end.js'; atEnd${CLEANS}`,
  },
  'a helper of a helper': {
    'src/end.js': `export const atEnd = ${AT_END}`,
    'src/last.js': `import { atEnd } from '@/end.js'; export function last(body) { [body].map(atEnd) }`,
    'clean-up.test.ts': `import { last } from '@/last.js'; last${CLEANS}`,
  },
  'a setup file': { 'set-up.js': `globalThis.atEnd = ${AT_END}`, 'clean-up.test.ts': `atEnd${CLEANS}` },
  'a target whose source shows no match': {
    'src/shared.js': `it('creates', () => {}); export const name = 1`,
    ...Object.fromEntries(
      Object.entries(APIS).map(([file, text]) => [
        file,
        `import { name } from '@/shared.js'; ${text} const used = name`,
      ]),
    ),
    'clean-up.test.ts': `after('AllFinish', { files: 'api/**', pattern: 'creates' }, ${CLEANS})`,
  },
}

for (const [way, files] of Object.entries(CLEAN_UPS)) {
  forOneHost(`a clean-up through ${way} runs last in each shard`, async (host) => {
    const runs = await bothShards(
      host.project({ ...APIS, 'set-up.js': '', ...files }, withAlias(host, { setUp: './set-up.js' })),
    )
    expect(exitCodesOf(runs)).toEqual([0, 0])
    expect(runs.map(({ trace }) => trace.at(-1))).toEqual(['cleans', 'cleans'])
    expect(runs.flatMap(({ trace }) => trace.slice(0, -1)).sort()).toEqual(['a', 'b', 'c'])
  })
}

forOneHost('a clean-up that no import leads to fails its shard, as the others ran without it', async (host) => {
  const hidden = {
    'node_modules/end/package.json': JSON.stringify({
      type: host.pick({ vitest: 'module', jest: 'commonjs' }),
      main: 'index.js',
    }),
    'node_modules/end/index.js': `export const atEnd = ${AT_END}`,
    'clean-up.test.ts': `import { atEnd } from 'end'; atEnd${CLEANS}`,
  }
  const runs = await bothShards(host.project({ ...APIS, ...hidden }))
  expect(exitCodesOf(runs).sort()).toEqual([0, 1])
  expect(runs.map(({ stderr }) => stderr).join()).toContain(
    'clean-up.test.ts did not follow its targets in other shards',
  )
})

forOneHost('a shard loads no file twice where the dependencies are written out', async (host) => {
  const runs = await bothShards(host.project({ ...PAIRS, ...APIS }, { countLoads: true }))
  expect(runs.flatMap(({ loads }) => Object.values(loads))).toEqual(Array(7).fill(1))
})
