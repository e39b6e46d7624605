import type { Host, RunOptions } from '../../harness/index.ts'
import { benchmark, type Comparison, scaled, sideBySide, time } from '../benchmark.ts'
import { plainSuite, TESTS_PER_FILE } from '../suites.ts'

const ROUNDS = 5
const WORKERS = 2
const NAME = 'handles case 1-3'

async function measure(host: Host, size: number, goal: number): Promise<Comparison[]> {
  const files = plainSuite(size)
  const alone = host.project(files, { setup: 'none' })
  const ours = host.project(files)
  const run = (project, tests: number, options: RunOptions) => () =>
    time(project, tests, { workers: WORKERS, ...options })
  const oneFile = run(alone, TESTS_PER_FILE, { args: ['tests/m1.test.ts'] })
  const byField = run(ours, 1, { cli: true, args: ['-p', `$2 == "${NAME}"`] })
  const byText = run(ours, 1, { cli: true, args: ['-p', NAME] })

  // These fill the hosts' own caches, so that only ours is empty in the first run with a pattern.
  await oneFile()
  await run(ours, TESTS_PER_FILE, { args: ['tests/m1.test.ts'] })()
  const cold = await byField()
  const [file, field, text] = await sideBySide(ROUNDS, [oneFile, byField, byText])
  const named = await run(alone, 1, { args: ['-t', NAME] })()
  const others = [{ label: "the host's -t", amount: named }]
  if (host.name === 'vitest') {
    const parsing = host.project(files, { setup: 'none', hostConfig: { experimental: { preParse: true } } })
    others.push({ label: '-t with preParse', amount: await run(parsing, 1, { args: ['-t', NAME] })() })
  }
  return [
    {
      baseline: { label: `the host given one file of ${size}`, amount: file },
      rows: [
        { label: 'a field pattern', amount: field, goal },
        { label: 'the same, with no cache', amount: cold },
        ...others,
      ],
    },
    { baseline: others[0], rows: [{ label: 'plain text', amount: text, goal: 0.2 }] },
  ]
}

benchmark('select among 100 files', (host) => measure(host, scaled(100), 1.25))
benchmark('select among 1,000 files', (host) => measure(host, scaled(1000), 1.5))
