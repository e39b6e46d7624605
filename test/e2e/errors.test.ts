import { expect } from 'vitest'
import { expectNoInternalStack, type FileResults, forEachHost, type Run, sharedRun } from '../harness/index.ts'

function expectRefusedFile(file: FileResults, ...parts: (string | RegExp)[]): void {
  expect(file).toMatchObject({ failed: true, trace: [] })
  for (const part of parts) expect(file.message).toMatch(part)
  expectNoInternalStack(file.message)
}

function expectRefusedRun(run: Run, ...parts: (string | RegExp)[]): void {
  for (const part of parts) expect(run.output).toMatch(part)
  expect(run.exitCode).toBeGreaterThan(0)
  expect(run.trace).toEqual([])
  expectNoInternalStack(run.output)
}

const BYSTANDER = `
  beforeAll(() => trace('beforeAll'))
  it('bystander', () => trace('bystander'))`

sharedRun('errors in a file', {}, ({ scenario, overall }) => {
  scenario(
    'a target that matches nothing',
    `describe('db', () => { it('migrates', () => trace('migrates')) })
    after('migrtaes', () => { it('reads', () => trace('reads')) })
    ${BYSTANDER}`,
    (file, run) => {
      expectRefusedFile(file, 'migrtaes', 'db > migrates')
      expect(run.output).toContain(`${file.name}:2`)
    },
  )

  scenario(
    'an AllFinish target that matches only its own block',
    `after('AllFinish', 'cleans', () => { it('cleans', () => trace('cleans')) })
    ${BYSTANDER}`,
    (file) => expectRefusedFile(file, 'cleans', /match/),
  )

  scenario(
    'a cycle',
    `after('egg', () => { it('chicken', () => trace('chicken')) })
    after('hen', () => { it('egg', () => trace('egg')) })
    after('AllFinish', 'chicken', () => { it('hen', () => trace('hen')) })
    ${BYSTANDER}`,
    (file) => {
      const declarations = [1, 2, 3].map((line) => `${file.name}:${line}`)
      expectRefusedFile(file, 'Test dependencies have cycles', 'chicken', 'egg', 'hen', ...declarations)
    },
  )

  scenario(
    'two cycles, one through a group',
    `sequentialGroup('chain', () => {
      after('omega', () => { it('alpha', () => {}) })
      it('omega', () => {})
    })
    after('pong', () => { it('ping', () => {}) })
    after('ping', () => { it('pong', () => {}) })`,
    (file) => expectRefusedFile(file, 'chain > alpha', 'chain > omega', 'sequentialGroup', 'ping', 'pong'),
  )

  scenario(
    'a malformed target',
    `${BYSTANDER}
    after('/foo/bar/', () => { it('reads', () => {}) })`,
    (file) => expectRefusedFile(file, 'Cannot read', `${file.name}:4`, '^^^', '/foo/ && /bar/'),
  )

  const wrongArguments: Record<string, [source: string, ...parts: (string | RegExp)[]]> = {
    'a misspelt type of a group': [`sequentialGroup('g', 'AllSuceed', () => {})`, 'AllSuceed', 'AllSucceed'],
    'a misspelt type of after': [`after('allfinish', 'bystander', () => {})`, 'allfinish', 'AllFinish'],
    'a group with no body': [`sequentialGroup('g')`, /sequentialGroup.*function/s],
    'a type given to inOrderGroup': [`inOrderGroup('g', 'AllSucceed', () => {})`, 'inOrderGroup(name, body)'],
    'after with no target': [`after(() => {})`, /target/],
    'a number as a target': [`after(42, () => {})`, /target/, '42'],
    'a regular expression as a target': [`after(/bystander/, () => {})`, /pattern/, `'/text/'`],
    'a regular expression in a selector': [`after({ pattern: /bystander/ }, () => {})`, /pattern/, `'/text/'`],
    'a misspelt key of a selector': [`after({ patern: 'bystander' }, () => {})`, 'patern', /\bpattern\b/],
    'an async body of after': [`after('bystander', async () => {})`, /after.*await/s],
  }
  for (const [name, [source, ...parts]] of Object.entries(wrongArguments)) {
    scenario(name, `${BYSTANDER}\n${source}`, (file) => {
      expectRefusedFile(file)
      // Jest follows the message with the source around the fault and the file's name, which would match by themselves.
      const message = file.message.replace(/^\s*>? *\d+ \|.*$/gm, '').replaceAll(file.name, '')
      for (const part of parts) expect(message).toMatch(part)
    })
  }

  scenario(
    'other files go on',
    `after('a', () => { it('b', () => {}) })
    it('a', () => {})`,
    (file) => expect(file).toMatchObject({ failed: false, outcomes: { a: 'passed', b: 'passed' } }),
  )

  overall('the run fails, and prints the errors with no internal stack trace', (run) => {
    expect(run.exitCode).toBe(1)
    expect(run.output).toContain('Test dependencies have cycles')
    expectNoInternalStack(run.output)
  })
})

forEachHost('a declaration inside a running test fails that test', async (host) => {
  const run = await host.run({
    'cart.test.ts': `
      it('opens', () => {})
      it('declares', () => { after('opens', () => {}) })`,
  })
  expect(run.outcomes).toEqual({ opens: 'passed', declares: 'failed' })
  expect(run.failures.declares).toContain('after')
  expectNoInternalStack(run.output)
})

forEachHost('a target is judged against the unfiltered file', async (host) => {
  const run = await host.run(
    {
      'cart.test.ts': `
        it('wanted', () => trace('wanted'))
        after('missing', () => { it('unselected', () => {}) })`,
    },
    { env: { AFTERTASTE_PATTERN: 'wanted' } },
  )
  expectRefusedRun(run, 'missing')
})

const shop = {
  'cart.test.ts': `describe('cart', () => { it('opens', () => trace('opens')); it('pays', () => trace('pays')) })`,
  'user.test.ts': `it('signs up', () => trace('signs up'))`,
}

forEachHost('a malformed pattern shows its text, its origin, a caret and the fix', async (host) => {
  const project = host.project(shop)
  const shown = ['/foo/bar/\n', '     ^^^', '/foo/ && /bar/', '/foo\\/bar/']
  expectRefusedRun(
    await project.run({ cli: true, args: ['--pattern', '/foo/bar/'] }),
    'Cannot read --pattern',
    ...shown,
  )

  const byVariable = await project.run({ env: { AFTERTASTE_PATTERN: '/foo/bar/' } })
  expectRefusedRun(byVariable, 'Cannot read AFTERTASTE_PATTERN', ...shown)
})

forEachHost('a malformed pattern in the config is refused', async (host) => {
  const run = await host.run(shop, { setup: 'wrapper', config: { pattern: '$1 = "cart"' } })
  expectRefusedRun(run, 'Cannot read', '$1 == "cart"')
})

forEachHost('a pattern that selects nothing fails the run, unless --passWithNoTests is given', async (host) => {
  const project = host.project(shop)
  const env = { AFTERTASTE_PATTERN: 'Pays' }
  expectRefusedRun(await project.run({ env, workers: 2 }), /\b3 tests\b/, 'cart > pays', 'case-sensitive')
  expect(await project.run({ env, args: ['--passWithNoTests'] })).toMatchObject({ exitCode: 0, trace: [] })
})

forEachHost('a regular expression that selects nothing is noticed', async (host) => {
  const run = await host.run(shop, { setup: 'none', cli: true, args: ['--pattern', '/^cart.*pays$/'] })
  expectRefusedRun(run, 'regular expression', 'regex(')
})

forEachHost('--passWithNoTests does not hide a file that fails to load', async (host) => {
  const run = await host.run(
    { 'cart.test.ts': `boom('cannot load'); it('pays', () => {})` },
    { env: { AFTERTASTE_PATTERN: 'pays' }, args: ['--passWithNoTests'] },
  )
  expect(run.exitCode).toBe(1)
  expect(run.output).toContain('cannot load')
})

forEachHost('an unknown config key names the nearest one', async (host) => {
  expectRefusedRun(await host.run(shop, { config: { patern: 'cart' } }), 'patern', /\bpattern\b/)
})

forEachHost('a switch with a wrong value is refused', async (host) => {
  expectRefusedRun(await host.run(shop, { env: { AFTERTASTE_DEPS: 'maybe' } }), 'AFTERTASTE_DEPS', 'maybe')
})

forEachHost('a declaration with no adapter shows the line to add', async (host) => {
  const run = await host.run(
    { 'cart.test.ts': `sequentialGroup('cart', () => { it('opens', () => trace('opens')) })` },
    { setup: 'none' },
  )
  expectRefusedRun(
    run,
    host.pick({ vitest: 'plugins: [aftertaste(', jest: "testSequencer: 'aftertaste/jest/sequencer'" }),
  )
})
