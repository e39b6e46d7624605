import { chmodSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { expect } from 'vitest'
import {
  expectNoInternalStack,
  type Files,
  forEachHost,
  type Project,
  type Run,
  type RunOptions,
} from '../harness/index.ts'

const PROMPTLY = { deadline: 40_000 }

const passing = (name: string): string => `it('${name}', () => trace('${name}'));`

const API = `
  after({ files: './db.test.ts', pattern: 'migrates' }, () => { ${passing('reads')} })
  after('AllFinish', { files: './db.test.ts' }, () => { ${passing('cleans')} })`

const withDb = (source: string): Files => ({ 'db.test.ts': source, 'api.test.ts': API })

async function runToTheEnd(project: Project, options?: RunOptions): Promise<Run> {
  const run = await project.run({ ...PROMPTLY, ...options })
  expect(await project.leftovers()).toEqual([])
  return run
}

/** Vitest 3.2 does not survive a killed worker, with or without aftertaste. */
function expectHostToStop(run: Run, trace: string[]): void {
  expect(run, run.output).toMatchObject({ exitCode: 1, trace })
  expect(run.output).toContain('Channel closed')
}

interface Fault {
  db: string
  /** What the output must hold. */
  cause: string | RegExp
  reason: RegExp
}

const BY_FILE = /^blocked by db\.test\.ts/
const BY_FILE_OR_TEST = /^blocked by .*db\.test\.ts/

const FAULTS: Record<string, Fault> = {
  'has a syntax error': {
    db: `it('migrates', () => {}) }`,
    cause: /SyntaxError|Parse|PARSE_ERROR|Unexpected "}"/,
    reason: BY_FILE,
  },
  'throws on import': { db: `it('migrates', () => {}); boom('no driver')`, cause: 'no driver', reason: BY_FILE },
  'calls process.exit': { db: `it('migrates', () => process.exit(0))`, cause: 'process.exit', reason: BY_FILE_OR_TEST },
  'is killed': {
    db: `it('migrates', () => { process.kill(process.pid, 'SIGKILL'); return forever() })`,
    cause: /SIGKILL|exited unexpectedly/,
    reason: BY_FILE_OR_TEST,
  },
  'times out': {
    db: `it('migrates', () => forever(), 50)`,
    cause: /timed out|timeout/,
    reason: /^blocked by migrates/,
  },
}

for (const [name, { db, cause, reason }] of Object.entries(FAULTS)) {
  forEachHost(`a prerequisite's file that ${name} blocks its dependants, and the clean-up runs`, async (host) => {
    const run = await runToTheEnd(host.project(withDb(db)), { workers: 2 })
    if (name === 'is killed' && host.is('vitest-3')) return expectHostToStop(run, [])
    expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['cleans'] })
    expect(run.reasons.reads).toMatch(reason)
    expect(run.output).toMatch(cause)
  })
}

forEachHost('a killed worker is named as the cause, also where it blocks no other file', async (host) => {
  const files = {
    'db.test.ts': `sequentialGroup('db', () => { ${FAULTS['is killed'].db} })`,
    'api.test.ts': `sequentialGroup('api', () => { ${passing('reads')} })`,
  }
  const run = await runToTheEnd(host.project(files), { workers: 2 })
  expect(run.exitCode, run.output).toBe(1)
  expect(run.output).toContain(
    host.is('vitest-3') ? 'Channel closed' : 'Failed: db.test.ts, whose worker stopped before its tests ended',
  )
})

forEachHost('a worker that is killed as it loads a prerequisite is named as the cause', async (host) => {
  const db = `process.kill(process.pid, 'SIGKILL'); it('migrates', () => {})`
  const run = await runToTheEnd(host.project(withDb(db)), { workers: 2 })
  if (host.is('vitest-3')) return expectHostToStop(run, [])
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['cleans'] })
  expect(run.reasons.reads).toBe('blocked by db.test.ts, whose worker stopped before its tests ended')
})

forEachHost('a pulled-in file with a syntax error fails the run, even with --passWithNoTests', async (host) => {
  const run = await runToTheEnd(host.project(withDb(`it('migrates', () => {}) }`)), {
    args: ['api.test', '--passWithNoTests'],
    env: { AFTERTASTE_PATTERN: 'reads' },
  })
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: [] })
  expect(run.reasons.reads).toMatch(BY_FILE)
})

forEachHost(
  'process.exit(0) in band does not pass the run',
  async (host) => {
    const run = await runToTheEnd(host.project(withDb(`it('migrates', () => process.exit(0))`)), { workers: 'serial' })
    expect(run.trace).not.toContain('reads')
    expect(run.output).toContain('process.exit')
    expect(run.exitCode).toBeGreaterThan(0)
  },
  'jest',
)

/** `b1` runs `body` while the other file is open and waits for it. */
const mutual = (body: string): Files => ({
  'a.test.ts': `${passing('a1')} after({ files: './b.test.ts' }, () => { ${passing('a2')} })`,
  'b.test.ts': `after({ files: './a.test.ts', pattern: 'a1' }, () => { it('b1', () => { ${body} }, 60_000) })`,
})

forEachHost('a file that waits for a killed mutual file is released', async (host) => {
  const run = await runToTheEnd(host.project(mutual(`process.kill(process.pid, 'SIGKILL'); return forever()`)), {
    workers: 2,
  })
  if (host.is('vitest-3')) return expectHostToStop(run, ['a1'])
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['a1'] })
  expect(run.reasons.a2).toMatch(/^blocked by .*b\.test\.ts/)
})

forEachHost('mutual files that outnumber the workers go on when one of them does not load', async (host) => {
  const files = mutual('')
  const run = await runToTheEnd(host.project({ ...files, 'b.test.ts': `${files['b.test.ts']}; boom('no driver')` }))
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['a1'], outcomes: { a2: 'blocked' } })
})

/** Each is loaded into every process of the run, before the host. */
const PRELOADS: Record<string, string> = {
  '': '',
  ', also if the user ignores the errors of `process`': `process.on('error', () => {})`,
  ', also if the user rethrows the errors of `process`': `process.on('error', (error) => { throw error })`,
}

for (const [name, preload] of Object.entries(PRELOADS)) {
  forEachHost(`workers that wait end when the main process is killed${name}`, async (host) => {
    const project = host.project({ ...mutual(`trace('b1'); return traced('killed')`), 'preload.cjs': preload })
    const started = project.start({ ...PROMPTLY, workers: 2, env: { NODE_OPTIONS: '--require ./preload.cjs' } })
    await started.traced('b1')
    started.kill('SIGKILL', 'process')
    started.trace('killed')
    // A killed process cannot remove its socket.
    expect(await project.leftovers()).toEqual([expect.stringMatching(/^socket /)])
  })
}

forEachHost(
  'other errors of `process` are left to the listeners of a test',
  async (host) => {
    const run = await runToTheEnd(
      host.project(
        withDb(`
          it('migrates', () => {
            process.once('error', (error) => trace(error.message))
            process.emit('error', new Error('heard'))
          })`),
      ),
    )
    expect(run, run.output).toMatchObject({ exitCode: 0, trace: ['heard', 'reads', 'cleans'] })
  },
  'vitest',
)

forEachHost('targets that match nothing and cycles fail the files concerned, and others go on', async (host) => {
  const bystander = passing('bystander')
  const run = await runToTheEnd(
    host.project({
      'no-file.test.ts': `after({ files: './bd/*.test.ts' }, () => { ${passing('lost')} }); ${bystander}`,
      'no-test.test.ts': `after({ files: './db.test.ts', pattern: 'migrtaes' }, () => { ${passing('lost')} }); ${bystander}`,
      'hen.test.ts': `after({ files: './egg.test.ts', pattern: 'hatches' }, () => { ${passing('lays')} }); ${bystander}`,
      'egg.test.ts': `after({ files: './hen.test.ts', pattern: 'lays' }, () => { ${passing('hatches')} })`,
      'omelette.test.ts': `after({ files: './egg.test.ts' }, () => { ${passing('fries')} })`,
      'db.test.ts': passing('migrates'),
    }),
    { workers: 2 },
  )
  const cycle = ['Test dependencies have cycles', 'lays', 'hatches', 'hen.test.ts', 'egg.test.ts']
  const named = {
    'no-file.test.ts': ['./bd/*.test.ts'],
    'no-test.test.ts': ['migrtaes', 'migrates'],
    'hen.test.ts': cycle,
    'egg.test.ts': cycle,
  }
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['migrates'], outcomes: { fries: 'blocked' } })
  for (const [name, parts] of Object.entries(named)) {
    const { failed, message } = run.file(name)
    expect(failed, name).toBe(true)
    // Jest follows the message with the source around the fault, which would match by itself.
    for (const part of parts) expect(message.replace(/^\s*>? *\d+ \|.*$/gm, '')).toContain(part)
    expectNoInternalStack(message)
  }
})

forEachHost('--bail blames no file that only waited for the test that failed', async (host) => {
  const files = {
    'a.test.ts': `${passing('a1')} after({ files: './b.test.ts' }, () => { ${passing('a2')} })`,
    'b.test.ts': `after({ files: './a.test.ts', pattern: 'a1' }, () => { it('b1', () => boom()) })`,
  }
  const run = await host.run(files, { workers: 2, args: [host.bail] })
  expect(run, run.output).toMatchObject({ exitCode: 1, trace: ['a1'] })
  expect(run.stderr.match(/^Failed: .*/gm)).toEqual(['Failed: b1 (b.test.ts)'])
})

forEachHost('--bail ends a run in which files wait', async (host) => {
  const project = host.project({
    ...withDb(`it('migrates', async () => { await traced('b1'); boom('no schema') }, 30_000)`),
    ...mutual(`trace('b1'); return sleep(1000).then(() => boom())`),
  })
  const run = await runToTheEnd(project, { workers: 3, args: [host.bail] })
  expect(run.exitCode).toBe(1)
  expect(run.output).toContain('no schema')
  expect(run.trace.filter((event) => event !== 'cleans')).toEqual(['a1', 'b1'])
})

forEachHost('Ctrl-C ends a run in which files wait', async (host) => {
  const project = host.project({
    ...mutual(`trace('b1'); return forever()`),
    'api.test.ts': `after({ files: './b.test.ts' }, () => { ${passing('reads')} })`,
  })
  const started = project.start({ ...PROMPTLY, workers: 2 })
  await started.traced('b1')
  started.kill('SIGINT', 'group')
  const { signal, exitCode, trace } = await started.done
  expect(['SIGINT', 130]).toContain(signal ?? exitCode)
  expect(trace).toEqual(['a1', 'b1'])
  expect(await project.leftovers()).toEqual([])
})

forEachHost('two runs at once in one project keep their results apart', async (host) => {
  const project = host.project(
    withDb(`it('migrates', async () => { trace('open'); await traced('go'); if (process.env.BROKEN) boom() }, 30_000)`),
  )
  const runs = [project.start({ ...PROMPTLY, env: { BROKEN: '1' } }), project.start(PROMPTLY)]
  await Promise.all(runs.map((started) => started.traced('open')))
  for (const started of runs) started.trace('go')
  expect(await Promise.all(runs.map(({ done }) => done))).toMatchObject([
    { exitCode: 1, trace: ['open', 'go', 'cleans'], outcomes: { reads: 'blocked' } },
    { exitCode: 0, trace: ['open', 'go', 'reads', 'cleans'] },
  ])
  expect(await project.leftovers()).toEqual([])
})

/** The files that aftertaste has written, wherever in the project it keeps them. */
function cacheFiles({ root, tmp }: Project): string[] {
  const below = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name)
      if (path === join(root, 'node_modules/aftertaste') || entry.isSymbolicLink()) return []
      return entry.isDirectory() ? below(path) : path
    })
  return [root, tmp].flatMap((top) => below(top).filter((path) => relative(top, path).includes('aftertaste')))
}

forEachHost('a damaged or read-only cache changes no result', async (host) => {
  const project = host.project(withDb(passing('migrates')))
  const whole = { exitCode: 0, trace: ['migrates', 'reads', 'cleans'] }
  expect(await runToTheEnd(project)).toMatchObject(whole)
  const files = cacheFiles(project)
  expect(files).not.toEqual([])

  // A record that cannot be read is no record, so --last-failed must not pass by running nothing.
  for (const damage of ['{"files": [\0', '[null, 7]']) {
    for (const file of files) writeFileSync(file, damage)
    expect(await runToTheEnd(project, { env: { AFTERTASTE_LAST_FAILED: '1' } })).toMatchObject(whole)
  }

  // Permissions do not bind root, but nobody can write below a file.
  for (const folder of new Set(files.map((file) => dirname(file)))) {
    rmSync(folder, { recursive: true, force: true })
    writeFileSync(folder, '')
    chmodSync(folder, 0o444)
  }
  expect(await runToTheEnd(project)).toMatchObject(whole)
})
