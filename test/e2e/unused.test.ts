import { expect } from 'vitest'
import { forEachHost, type Run } from '../harness/index.ts'

const files = {
  'plain.test.ts': `
    beforeAll(() => trace('beforeAll'))
    afterEach(() => trace('afterEach'))
    describe('maths', () => {
      afterAll(() => trace('afterAll'))
      it.each([1, 2, 3, 4, 5, 6])('counts %i', (n) => trace('counts ' + n))
      it('fails', () => boom())
      it.skip('is skipped', () => {})
      it.todo('is to do')
    })
    describe('broken', () => {
      beforeAll(() => boom())
      it('never runs', () => trace('never runs'))
    })
    describe('together', () => {
      it.concurrent('a', () => meet('together'))
      it.concurrent('b', () => meet('together'))
    })`,
  'focused.test.ts': `
    it('is left out', () => trace('is left out'))
    it.only('is focused', () => trace('is focused'))`,
}

function resultsOf(run: Run): object {
  const perFile = run.files.map((name) => run.file(name))
  return {
    exitCode: run.exitCode,
    files: perFile.map(({ name, failed, outcomes, reasons, trace }) => ({ name, failed, outcomes, reasons, trace })),
  }
}

forEachHost('a suite that declares nothing has the same results and order', async (host) => {
  const shuffled = host.pick({
    vitest: ['--sequence.shuffle.tests', '--sequence.seed=3'],
    jest: ['--randomize', '--seed=3'],
  })
  for (const args of [[], shuffled]) {
    const alone = await host.run(files, { setup: 'none', args })
    expect(alone.outcomes).toMatchObject({ 'maths.fails': 'failed', 'together.a': 'passed', 'is focused': 'passed' })
    expect(resultsOf(await host.run(files, { args }))).toEqual(resultsOf(alone))
  }
})

forEachHost('a green run that declares nothing prints nothing extra', async (host) => {
  const green = { 'green.test.ts': `it('passes', () => {})` }
  // Times and temporary folders differ between runs, and a host lists a test only if it was slow.
  const shapeOf = ({ output }: Run): string[] =>
    output
      .split('\n')
      .filter((line) => !line.includes('passes'))
      .map((line) => line.replace(/\S*[\d/].*/, '').trim())
      .sort()

  const alone = await host.run(green, { setup: 'none' })
  const run = await host.run(green, { setup: 'wrapper' })
  expect(run.exitCode).toBe(0)
  expect(shapeOf(run)).toEqual(shapeOf(alone))
})
