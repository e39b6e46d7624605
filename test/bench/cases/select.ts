import { type Host, type RunOptions, withAlias } from '../../harness/index.ts'
import { benchmark, type Comparison, scaled, sideBySide, time } from '../benchmark.ts'
import { applicationSuite, TESTS_PER_FILE } from '../suites.ts'

const ROUNDS = 5
const WORKERS = 2
const NAME = 'handles case 1-3'

async function measure(host: Host, size: number, goal: number): Promise<Comparison[]> {
  const files = applicationSuite(size)
  const options = withAlias(host, { setUp: './set-up.js' })
  const alone = host.project(files, { ...options, setup: 'none' })
  const ours = host.project(files, options)
  const run = (project, tests: number, more: RunOptions) => () => time(project, tests, { workers: WORKERS, ...more })
  const byPattern = (...args: string[]) => run(ours, 1, { cli: true, args: ['-p', ...args] })
  const oneFile = run(alone, TESTS_PER_FILE, { args: ['tests/m1.test.ts'] })
  const byGroup = byPattern(`$1 == "module 1" && $NF == "${NAME}"`)

  // These fill the hosts' own caches, so that only ours is empty in the first run with a pattern.
  await oneFile()
  await run(ours, TESTS_PER_FILE, { args: ['tests/m1.test.ts'] })()
  const cold = await byGroup()
  const [file, group, text] = await sideBySide(ROUNDS, [oneFile, byGroup, byPattern(NAME)])
  return [
    {
      baseline: { label: `the host given one file of ${size}`, amount: file },
      rows: [
        { label: 'group and name, which load one file', amount: group, goal },
        { label: 'the same, with no cache', amount: cold },
        { label: 'plain text, which loads the helper-made tests too', amount: text },
        { label: 'plain text with --load-all', amount: await byPattern(NAME, '--load-all')() },
        { label: "the host's -t", amount: await run(alone, 1, { args: ['-t', NAME] })() },
      ],
    },
  ]
}

benchmark('select among 100 files', (host) => measure(host, scaled(100), 1.25))
benchmark('select among 1,000 files', (host) => measure(host, scaled(1000), 1.5))
