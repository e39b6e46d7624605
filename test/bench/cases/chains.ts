import { benchmark, scaled, sideBySide, time } from '../benchmark.ts'

const TESTS = scaled(10_000)
const ROUNDS = 5
const GOAL = 1.25

const test = `it('case ' + at + '.', () => { expect(at).toBeLessThan(${TESTS}) })`
const loop = (body: string): string => `for (let at = 0; at < ${TESTS}; at++) ${body}`

const SOURCES = [
  `describe('all', () => { ${loop(test)} })`,
  `sequentialGroup('all', () => { ${loop(test)} })`,
  `describe('all', () => { ${loop(`if (at === ${TESTS - 1}) ${test}; else after('case ' + (at + 1) + '.', () => { ${test} })`)} })`,
]

benchmark('chains', async (host) => {
  const projects = SOURCES.map((source, at) =>
    host.project({ 'long.test.ts': source }, at === 0 ? { setup: 'none' } : {}),
  )
  const [plain, group, links] = await sideBySide(
    ROUNDS,
    projects.map((project) => () => time(project, TESTS, {})),
  )
  return [
    {
      baseline: { label: `${TESTS} tests, the host alone`, amount: plain },
      rows: [
        { label: 'in one sequentialGroup', amount: group, goal: GOAL },
        { label: 'each after the next', amount: links, goal: GOAL },
      ],
    },
  ]
})
