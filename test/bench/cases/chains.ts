import { benchmark, paired, scaled, time } from '../benchmark.ts'

const TESTS = scaled(10_000)
const ROUNDS = 21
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
  const labels = [`${TESTS} tests, the host alone`, 'in one sequentialGroup', 'each after the next']
  const cases = projects.map((project, at) => ({
    label: labels[at],
    goal: at > 0 ? GOAL : undefined,
    measure: () => time(project, TESTS, {}),
  }))
  return [await paired(ROUNDS, cases)]
})
