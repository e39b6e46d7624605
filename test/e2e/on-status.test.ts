import type { StatusEvent } from '@aftertaste/core/model/status'
import { expect } from 'vitest'
import { type Files, FULL_MATRIX, forEachHost, type Host, type Run, sharedRun } from '../harness/index.ts'

/** A config whose `onStatus` is the function that `source` spells. */
function configWith(host: Host, source: string): Files {
  return host.pick<Files>({
    vitest: {
      'vitest.config.mjs': `import { aftertaste } from 'aftertaste/vitest'; import { trace } from 'scenario'
        export default { plugins: [aftertaste({ onStatus: ${source} })] }`,
    },
    jest: {
      'jest.config.js': `const { trace } = require('scenario')
        module.exports = require('aftertaste/jest').withAftertaste({ transform: {}, watchman: false }, { onStatus: ${source} })`,
    },
  })
}

const TRACING = `(event) => trace(JSON.stringify(event))`

function eventsOf(run: Run, file: string): StatusEvent[] {
  const events: StatusEvent[] = run.trace.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line))
  return events.filter(({ test }) => test.file === file)
}

/** For each test of a file, its statuses in order. */
function storiesOf(run: Run, file: string): Record<string, string> {
  const stories: Record<string, string> = {}
  for (const { test, status } of eventsOf(run, file)) {
    const progress = status.state === 'running' && status.progress
    const word =
      status.state === 'done' ? status.outcome : progress ? `${progress.text}:${progress.fraction}` : status.state
    const name = test.path.at(-1) as string
    stories[name] = name in stories ? `${stories[name]} ${word}` : word
  }
  return stories
}

const OPTIONS = { setup: 'wrapper', workers: 2, env: { AFTERTASTE_PATTERN: '!/unselected/' } } as const

sharedRun('onStatus', OPTIONS, ({ host, add, scenario }) => {
  add(configWith(host, TRACING))

  scenario(
    'follows the selected tests of a file that declares nothing',
    `it('passes', () => {}); it('fails', () => boom()); it.skip('is skipped', () => {}); it('is unselected', () => {})`,
    ({ name }, run) => {
      expect(storiesOf(run, name)).toEqual({ passes: 'waiting running passed', fails: 'waiting running failed' })
      expect(eventsOf(run, name)[0]).toEqual({
        test: { project: '', file: name, path: ['passes'], position: 1 },
        status: { state: 'waiting', waitingFor: [] },
      })
    },
  )

  scenario(
    'tells what a test waits for and what blocked it',
    `sequentialGroup('cart', () => { it('opens', () => boom()); it('pays', () => {}) })`,
    ({ name }, run) => {
      const opens = { project: '', file: name, path: ['cart', 'opens'], position: 1 }
      expect(eventsOf(run, name).flatMap(({ test, status }) => (test.position === 2 ? status : []))).toEqual([
        { state: 'waiting', waitingFor: [opens] },
        { state: 'done', outcome: 'blocked', reason: 'blocked by cart > opens', blockedBy: opens },
      ])
    },
  )

  add({ 'down.test.ts': `it('connects', () => boom())` })
  scenario(
    'tells of a block from another file',
    `after({ files: 'down.test.ts' }, () => { it('reads', () => {}) })`,
    ({ name }, run) => {
      expect(storiesOf(run, name)).toEqual({ reads: 'waiting blocked' })
      expect(eventsOf(run, name).at(-1)?.status).toMatchObject({
        blockedBy: { file: 'down.test.ts', path: ['connects'] },
      })
    },
  )

  scenario(
    'passes on progress',
    `it('uploads', () => { reportProgress('half', 0.5); reportProgress('over', 7); reportProgress('more') })`,
    ({ name }, run) =>
      expect(storiesOf(run, name)).toEqual({ uploads: 'waiting running half:0.5 over:1 more:undefined passed' }),
  )

  scenario(
    'gives progress to the right one of concurrent tests',
    `for (const name of ['a', 'b']) {
      it.concurrent(name, async () => { await meet('before'); reportProgress(name, 1); await meet('after') })
    }`,
    ({ name }, run) =>
      expect(storiesOf(run, name)).toEqual({ a: 'waiting running a:1 passed', b: 'waiting running b:1 passed' }),
  )

  scenario(
    'is told while the test still runs',
    `it('is live', async () => {
      reportProgress('live')
      await traced(JSON.stringify({
        test: { project: '', file: 'is-told-while-the-test-still-runs.test.ts', path: ['is live'], position: 1 },
        status: { state: 'running', progress: { text: 'live' } },
      }))
    })`,
    ({ outcomes }) => expect(outcomes).toEqual({ 'is live': 'passed' }),
  )
})

forEachHost('onStatus hears the end of every test whose worker is killed', async (host) => {
  const running = {
    test: { project: '', file: 'a.test.js', path: ['dies'], position: 2 },
    status: { state: 'running' },
  }
  const files = {
    ...configWith(host, TRACING),
    'a.test.js': `it('passes', () => {})
      it('dies', async () => { await traced('${JSON.stringify(running)}'); process.kill(process.pid, 'SIGKILL'); await forever() })
      it('never starts', () => {})`,
    'b.test.js': `after({ files: 'a.test.js', pattern: 'dies' }, () => { it('depends', () => {}) })`,
  }
  const run = await host.run(files, { setup: 'wrapper', workers: 2 })
  expect(run.exitCode).toBe(1)
  // Vitest 3.2 itself dies with its worker.
  if (host.is('vitest-3')) return expect(run.output).toContain('Channel closed')
  expect(storiesOf(run, 'a.test.js')).toEqual({
    passes: 'waiting running passed',
    dies: 'waiting running failed',
    'never starts': 'waiting failed',
  })
  expect(storiesOf(run, 'b.test.js')).toEqual({ depends: 'waiting blocked' })
})

for (const [how, source] of Object.entries({
  throws: `() => { throw new Error('no screen') }`,
  ...(FULL_MATRIX && { rejects: `async () => { throw new Error('no screen') }` }),
})) {
  forEachHost(`an onStatus that ${how} fails the run, after its tests`, async (host) => {
    const run = await host.run(
      { ...configWith(host, source), 'a.test.js': `it('passes', () => {})` },
      { setup: 'wrapper' },
    )
    expect(run).toMatchObject({ exitCode: 1, outcomes: { passes: 'passed' } })
    expect(run.stderr.match(/onStatus threw: Error: no screen/g)).toHaveLength(1)
  })
}
