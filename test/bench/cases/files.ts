import type { Files } from '../../harness/index.ts'
import { benchmark, paired, scaled, time } from '../benchmark.ts'

const FILES = scaled(1000)
const CHAIN = 5
const ROUNDS = 3
const WORKERS = 2

function filesOf(isDeclared: boolean): Files {
  const sourceOf = (at: number): string => {
    const test = `it('case ${at}', () => { expect(${at}).toBeLessThan(${FILES}) })`
    return isDeclared && at % CHAIN > 0 ? `after({ files: './f${at - 1}.test.ts' }, () => { ${test} })` : test
  }
  return Object.fromEntries(Array.from({ length: FILES }, (_, at) => [`tests/f${at}.test.ts`, sourceOf(at)]))
}

benchmark('files', async (host) => {
  const [plain, chained] = [host.project(filesOf(false), { setup: 'none' }), host.project(filesOf(true))].map(
    (project) => () => time(project, FILES, { workers: WORKERS }),
  )
  return [
    await paired(ROUNDS, [
      { label: `${FILES} files of one test, the host alone`, measure: plain },
      { label: 'in chains of five', goal: 1.15, measure: chained },
    ]),
  ]
})
