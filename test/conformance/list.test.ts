import { expect, it } from 'vitest'
import { FULL_MATRIX, type Host, hosts } from '../harness/index.ts'
import { filesOf, patternOf, suites } from './suites.ts'

const DEADLINE_MILLISECONDS = 280_000

const filtered = suites.filter((suite) => suite.pattern !== '' && 'outcomes' in suite.expect)
const batch = filtered.filter((_, index) => FULL_MATRIX || index % 5 === 0)

// The runs' own deadlines end the wait, and say more than a timeout would.
for (const host of hosts) {
  it(`list names exactly the tests that a run then runs or blocks (${host.label})`, { timeout: 0 }, () => check(host))
}

async function check(host: Host): Promise<void> {
  const project = host.project(Object.assign({}, ...batch.map((suite) => filesOf(suite, 'it'))))
  const args = ['-p', patternOf(batch)]
  const deadline = DEADLINE_MILLISECONDS
  const list = await project.exec('aftertaste', ['list', '--json', '--maxWorkers=2', ...args], { deadline })
  expect(list).toMatchObject({ exitCode: 0, stderr: '', trace: [] })
  const paths: string[][] = JSON.parse(list.stdout).map(({ path }: { path: string[] }) => path)

  const run = await project.run({ cli: true, args, workers: 2, deadline })
  const ranOrBlocked = Object.keys(run.outcomes).filter((path) => run.outcomes[path] !== 'skipped')
  expect(paths.map((path) => path.join('.')).sort()).toEqual(ranOrBlocked.sort())

  const names = paths.map((path) => path.at(-1))
  const expected = batch.flatMap(({ expect }) => ('outcomes' in expect ? expect : []))
  expect(names.toSorted()).toEqual(expected.flatMap(({ outcomes }) => Object.keys(outcomes)).sort())
  const pairs = expected.flatMap(({ before }) => before)
  expect(pairs.filter(([first, second]) => names.indexOf(first) > names.indexOf(second))).toEqual([])
}
