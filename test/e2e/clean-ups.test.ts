import { expect } from 'vitest'
import { expectInOrder, FULL_MATRIX, forEachHost, passing, sharedRun, withoutSkipped } from '../harness/index.ts'

const failing = (name) => `it('${name}', () => { trace('${name}'); boom() });`
const cleanUp = (target, name) => `after('CleanUp', ${JSON.stringify(target)}, () => { ${passing(name)} });`
const needing = (target, body) => `after(${JSON.stringify(target)}, () => { ${body} });`

const SHOP = `
  ${cleanUp('signs up', 'deletes the user')}
  sequentialGroup('checkout', () => { ${passing('signs up')} ${passing('orders')} ${passing('refunds')} })
  ${passing('browses')}`

/** The set-up, two dependants and the clean-up, each in a file of its own. The clean-up's is the largest, and sorts first. */
const spread = (reads = passing('reads')) => ({
  'a-drop.test.ts': `${cleanUp({ files: './db.test.ts', name: 'creates' }, 'drops')} // ${'x'.repeat(500)}`,
  'db.test.ts': passing('creates') + passing('is unrelated'),
  'reads.test.ts': needing({ files: './db.test.ts', name: 'creates' }, reads),
  'writes.test.ts': needing({ files: './reads.test.ts' }, passing('writes')),
})

/** The clean-up is in the file of its set-up. */
const together = (reads = passing('reads')) => ({
  'db.test.ts': `describe('db', () => {
    beforeAll(() => trace('connects'))
    afterAll(() => trace('disconnects'))
    ${passing('creates')} ${cleanUp({ name: 'creates' }, 'drops')}
  })`,
  'reads.test.ts': needing({ files: './db.test.ts' }, reads),
})

const rules = [{ tests: { files: 'by-a-rule/drop*' }, after: { files: 'by-a-rule/db*' }, type: 'CleanUp' }]

for (const workers of [1, 3]) {
  sharedRun(`clean-ups, ${workers} at a time`, { workers, config: { rules } }, ({ scenario, folder }) => {
    scenario('follows all that depends on its set-up', SHOP, ({ trace }) =>
      expectInOrder(trace, ['signs up', 'orders', 'refunds', 'deletes the user']),
    )

    scenario(
      'is no step of the group around it, and nothing blocks it',
      `sequentialGroup('g', () => {
        ${failing('signs up')} ${cleanUp('signs up', 'deletes')} ${passing('orders')}
        after('CleanUp', 'orders', () => { ${passing('cancels')} })
      })`,
      ({ outcomes, reasons }) => {
        expect(outcomes).toEqual({
          'g.signs up': 'failed',
          'g.deletes': 'passed',
          'g.orders': 'blocked',
          'g.cancels': 'skipped',
        })
        expect(reasons['g.cancels']).toBe('no target of after("CleanUp", "orders") started')
      },
    )

    scenario(
      'an inner one runs before an outer one',
      `${cleanUp('opens', 'closes')} ${cleanUp('logs in', 'logs out')}
      sequentialGroup('g', () => { ${passing('opens')} ${passing('logs in')} ${passing('buys')} })`,
      ({ trace }) => expect(trace).toEqual(['opens', 'logs in', 'buys', 'logs out', 'closes']),
    )

    scenario(
      'takes a handle, reads the value of its set-up, and is pulled in by only',
      `const user = step('signs up', () => 'ann')
      after(user, () => { it.only('orders', () => trace('orders')) })
      after('CleanUp', user, () => { it('deletes', () => trace('deletes ' + user.value)) })
      ${passing('browses')}`,
      ({ trace }) => expect(trace).toEqual(['orders', 'deletes ann']),
    )

    scenario(
      'waits for concurrent dependants',
      `it.concurrent('opens', () => {})
      after('CleanUp', 'opens', () => { it.concurrent('closes', () => trace('closes')) })
      after('opens', () => { it.concurrent('a', () => span('a', () => sleep(50))) })`,
      ({ trace }) => expect(trace).toEqual(['a start', 'a end', 'closes']),
    )

    folder('in a file of its own', spread(failing('reads')), ({ trace, outcomes }) => {
      expectInOrder(trace, ['creates', 'reads', 'drops'])
      expect(outcomes).toMatchObject({ writes: 'blocked', drops: 'passed' })
    })

    folder('in the file of its set-up', together(), ({ trace }) =>
      expect(trace).toEqual(['connects', 'creates', 'reads', 'drops', 'disconnects']),
    )

    folder(
      'by a rule',
      {
        'drop.test.ts': passing('drops'),
        'db.test.ts': passing('creates'),
        'reads.test.ts': needing({ files: './db.test.ts' }, passing('reads')),
      },
      ({ trace }) => expect(trace).toEqual(['creates', 'reads', 'drops']),
    )

    folder(
      "is waited for by a target that is its file's path",
      { ...spread(), 'last.test.ts': needing({ files: './a-drop.test.ts' }, passing('audits')) },
      ({ trace }) => expectInOrder(trace, ['creates', 'reads', 'writes', 'drops', 'audits']),
    )

    folder('after a file that does not load', { ...spread(), 'db.test.ts': `${passing('creates')} boom()` }, (run) => {
      expect(run.trace).toEqual([])
      expect(run.reasons.drops).toMatch(/^no target of .* started$/)
    })

    folder(
      'that only loading shows is an error',
      {
        'db.test.ts': passing('creates'),
        'drop.test.ts': `const type = ['Clean', 'Up'].join('')
          after(type, { files: './db.test.ts' }, () => { ${passing('drops')} })`,
      },
      ({ file, trace }) => {
        expect(file('drop.test.ts').message).toMatch(/found only when this file was loaded.*or give it as a rule/s)
        expect(trace).toEqual(['creates'])
      },
    )
  })
}

const SELECTIONS = [
  { by: 'a pattern', args: ['-p', '/reads/ || /orders/'] },
  { by: '-t', args: ['-t', 'reads|orders'] },
]

forEachHost('whatever selects a set-up pulls in its clean-up', async (host) => {
  const project = host.project({ ...spread(), 'shop.test.ts': SHOP })
  const run = (...args) => project.run({ cli: true, args })
  for (const { by, args } of SELECTIONS) {
    const { trace, exitCode, output } = await run(...args)
    expect(exitCode, output).toBe(0)
    expect(trace, by).toHaveLength(6)
    expectInOrder(trace, ['creates', 'reads', 'drops'])
    expectInOrder(trace, ['signs up', 'orders', 'deletes the user'])
  }
  expect((await run('reads.test.ts')).trace).toEqual(['creates', 'reads', 'drops'])
  expect((await run('-p', 'unrelated')).trace).toEqual(['is unrelated'])
  expect((await run('-p', '/drops/ || /deletes/')).trace.sort()).toEqual(['deletes the user', 'drops'])

  const bare = await run('-p', '/creates/ || /signs/', '--no-deps')
  expect(bare.trace.sort()).toEqual(['creates', 'signs up'])
  expect(bare.exitCode).toBe(0)
  expect(bare.output).toContain('--no-deps left out 2 clean-ups:')
  expect(bare.output).toContain('run: npx aftertaste a-drop.test.ts --deps -p drops')
})

forEachHost('--last-failed and the rerun line run the clean-up', async (host) => {
  const project = host.project(spread(failing('reads')))
  const line = /rerun: (.*)/.exec((await project.run()).output)?.[1]
  expect((await project.run({ cli: true, args: ['--last-failed'] })).trace).toEqual(['creates', 'reads', 'drops'])
  expect((await project.shell(line)).trace).toEqual(['creates', 'reads', 'drops'])
})

for (const workers of FULL_MATRIX ? [1, 2, 'serial'] : ['serial']) {
  forEachHost(`after --bail only the clean-ups of what has started run, on ${workers} workers`, async (host) => {
    const project = host.project({
      ...spread(failing('reads')),
      'writes.test.ts': `after('AllFinish', { files: './reads.test.ts' }, () => { ${passing('writes')} })`,
      'undo.test.ts': cleanUp({ files: './writes.test.ts' }, 'undoes'),
    })
    const run = await project.run({ args: [host.bail], workers })
    expect(
      run.trace.filter((event) => event !== 'is unrelated'),
      run.output,
    ).toEqual(['creates', 'reads', 'drops'])
    expect(run.exitCode).toBe(1)
    expect(run.output).not.toContain('did not run')
  })
}

forEachHost('after --bail a clean-up runs in the file that failed, and in one that waits', async (host) => {
  const project = host.project({
    ...together(failing('reads')),
    'shop.test.ts': SHOP.replace("trace('orders')", 'boom()'),
  })
  const inFile = await project.run({ args: [host.bail, 'shop'] })
  expect(
    inFile.trace.filter((event) => event !== 'browses'),
    inFile.output,
  ).toEqual(['signs up', 'deletes the user'])
  const waiting = await project.run({ args: [host.bail, 'reads'], workers: 2 })
  expect(waiting.trace, waiting.output).toEqual(['connects', 'creates', 'reads', 'drops', 'disconnects'])
  expect([inFile.exitCode, waiting.exitCode]).toEqual([1, 1])
})

forEachHost('a clean-up that waits in the only worker lets its dependants run', async (host) => {
  const run = await host.run(together(), { workers: 'serial' })
  expect(run.trace, run.output).toEqual(['connects', 'creates', 'reads', 'drops', 'disconnects'])
  expect(run.exitCode).toBe(0)
})

forEachHost('each shard that runs a set-up runs its clean-up, once and last', async (host) => {
  const dependants = ['w', 'x', 'y', 'z'].map((name) => [
    `${name}.test.ts`,
    needing({ files: './db.test.ts' }, passing(name)),
  ])
  const project = host.project({
    ...Object.fromEntries(dependants),
    'db.test.ts': passing('creates'),
    'drop.test.ts': cleanUp({ files: './db.test.ts' }, 'drops'),
  })
  const middles = []
  for (const shard of ['1/2', '2/2']) {
    const { trace, exitCode, output } = await project.run({ args: [`--shard=${shard}`] })
    expect([exitCode, trace[0], trace.at(-1)], output).toEqual([0, 'creates', 'drops'])
    middles.push(...trace.slice(1, -1))
  }
  expect(middles.sort()).toEqual(['w', 'x', 'y', 'z'])
})

forEachHost('in watch mode a change runs the clean-up again', async (host) => {
  const project = host.project(spread())
  project.commit('.', ':!*.test.ts')
  const started = project.start({ watch: true, deadline: 60_000 })
  expect((await started.nextRun()).trace.at(-1)).toBe('drops')
  project.commit('.')
  project.write({ 'writes.test.ts': `${spread()['writes.test.ts']} // edited` })
  expect((await started.nextRun()).trace).toEqual(['creates', 'reads', 'writes', 'drops'])
})

forEachHost('after Ctrl-C the summary names the clean-ups that did not run', async (host) => {
  const project = host.project(spread(`it('reads', () => { trace('reads'); return forever() }, 60_000)`))
  const started = project.start({ workers: 2 })
  await started.traced('reads')
  started.kill('SIGINT', 'group')
  const { output, trace } = await started.done
  expect(trace).not.toContain('drops')
  expect(output).toMatch(
    /1 clean-up did not run, though the set-up may have:\n +drops \(a-drop.test.ts\)\nrun: .* -p drops/,
  )
})

forEachHost('when a worker dies, a clean-up in another file runs, and one in its file is named', async (host) => {
  // Vitest 3.2 does not survive a killed worker.
  if (host.is('vitest-3')) return
  const run = await host.run(
    {
      'db.test.ts': `${passing('creates')} ${cleanUp('creates', 'closes')}
        after('creates', () => { it('dies', async () => { await sleep(50); process.kill(process.pid, 'SIGKILL'); await forever() }) })`,
      'drop.test.ts': cleanUp({ files: './db.test.ts', name: 'creates' }, 'drops'),
    },
    { workers: 2, hostConfig: host.pick({ vitest: {}, jest: { workerIdleMemoryLimit: '4GB' } }) },
  )
  expect(withoutSkipped(run.outcomes), run.output).toMatchObject({ drops: 'passed' })
  expect(run.output).toMatch(/1 clean-up did not run, though the set-up may have:\n +closes \(db.test.ts\)/)
  expect(run.exitCode).toBe(1)
})

forEachHost('a dependant that turns up after its clean-up has run fails the run', async (host) => {
  const run = await host.run(
    {
      'db.test.ts': `${passing('creates')} ${cleanUp('creates', 'drops')} // ${'x'.repeat(500)}`,
      'helper.js': 'export function later(...args) { globalThis.hidden(...args) }',
      'setup.js': `import { after } from 'aftertaste'\nglobalThis.hidden = after`,
      'reads.test.ts': `import { later } from './helper.js'\nlater({ files: './db.test.ts' }, () => { ${passing('reads')} })`,
    },
    { hostConfig: host.pick({ vitest: { setupFiles: ['./setup.js'] }, jest: { setupFilesAfterEnv: ['./setup.js'] } }) },
  )
  expect(run.trace, run.output).toEqual(['creates', 'drops', 'reads'])
  expect(run.output).toMatch(/These clean-ups ran too early:\n +drops \(db.test.ts\), before reads \(reads.test.ts\)/)
  expect(run.exitCode).toBe(1)
})

forEachHost(
  'a run that selects only the set-up tells of a clean-up that cannot be read, or is misspelt',
  async (host) => {
    const project = host.project({ 'db.test.ts': passing('creates') })
    const runWith = (source) => {
      project.write({ 'drop.test.ts': source })
      return project.run({ args: ['db.test'] })
    }
    const computed = await runWith(
      `const files = './db.test.ts'; after('CleanUp', { files }, () => { ${passing('drops')} })`,
    )
    expect(computed.output).toContain('was found only when this file was loaded')
    const broken = await runWith(`${cleanUp({ files: './db.test.ts' }, 'drops')} }`)
    expect(broken.output).toContain('Failed: drop.test.ts')
    expect([computed.exitCode, broken.exitCode]).toEqual([1, 1])
    const misspelt = await runWith(cleanUp({ files: './db.test.ts', name: 'create' }, 'drops'))
    expect(misspelt.output).toMatch(
      /Warning: The target of after\("CleanUp".* in drop.test.ts matches no test, so nothing/,
    )
  },
)
