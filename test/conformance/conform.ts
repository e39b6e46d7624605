import { expect } from 'vitest'
import { FULL_MATRIX, type Host, type Options, type Run, sharedRun } from '../harness/index.ts'
import { filesOf, patternOf, type Suite } from './suites.ts'

export interface Variant {
  /** Declare every test with `it.concurrent`. */
  concurrent?: boolean
  options?: (host: Host) => Options
}

const DEADLINE_MILLISECONDS = 280_000

const WORKER_COUNTS = [1, 2, 4]

/** Runs each suite under one worker count, or with `FULL_MATRIX` under all of them. */
export function conformAcrossWorkers(name: string, suites: Suite[], variant: Variant = {}): void {
  for (const [turn, workers] of WORKER_COUNTS.entries()) {
    const share = suites.filter((_, index) => FULL_MATRIX || index % WORKER_COUNTS.length === turn)
    const options = (host: Host): Options => ({ ...variant.options?.(host), workers })
    conform(`${name}, ${workers} at a time`, share, { ...variant, options })
  }
}

/** Declares a test for each suite on each host. The suites share two runs: one with a pattern, and one without. */
export function conform(name: string, suites: Suite[], { concurrent = false, options }: Variant = {}): void {
  for (const isFiltered of [false, true]) {
    const batch = suites.filter(({ pattern }) => (pattern !== '') === isFiltered)
    if (batch.length === 0) continue

    const optionsFor = (host: Host): Options => {
      const own = options?.(host) ?? {}
      const args = [...(own.args ?? []), ...(isFiltered ? ['--pattern', patternOf(batch)] : [])]
      return { deadline: DEADLINE_MILLISECONDS, cli: isFiltered, ...own, args }
    }

    sharedRun(`${name}, ${isFiltered ? 'with' : 'without'} a pattern`, optionsFor, ({ add, overall }) => {
      for (const suite of batch) {
        add(filesOf(suite, concurrent ? 'it.concurrent' : 'it'))
        overall(`${suite.id} ${suite.kind}`, (run) => check(suite, run))
      }
    })
  }
}

function check(suite: Suite, run: Run): void {
  const trace = run.trace.filter((event) => event.startsWith(suite.id))
  const names = Object.keys(suite.files)

  if ('error' in suite.expect) {
    const refused = names.map((name) => run.file(name)).filter(({ message }) => message.includes('cycles'))
    expect(refused).not.toEqual([])
    for (const file of refused) {
      expect(file).toMatchObject({ failed: true, trace: [] })
      expect(file.message).toContain('Test dependencies have cycles')
    }
    return
  }

  const { outcomes, before } = suite.expect
  // A host may leave out a file in which nothing is selected.
  const reported = names.filter((name) => run.files.includes(name)).map((name) => run.file(name).outcomes)
  const selected = reported.flatMap((each) => Object.entries(each)).filter(([, outcome]) => outcome !== 'skipped')
  expect(Object.fromEntries(selected.map(([path, outcome]) => [path.split('.').at(-1), outcome]))).toEqual(outcomes)

  const ran = Object.keys(outcomes).filter((test) => outcomes[test] !== 'blocked')
  expect(trace.toSorted()).toEqual(ran.flatMap((test) => [`${test} start`, `${test} end`]).sort())

  const broken = before
    .filter((pair) => pair.every((test) => ran.includes(test)))
    .filter(([first, second]) => trace.indexOf(`${first} end`) > trace.indexOf(`${second} start`))
  expect(broken).toEqual([])
}
