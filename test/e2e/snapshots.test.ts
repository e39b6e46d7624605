import { expect } from 'vitest'
import { forEachHost } from '../harness/index.ts'

const SNAPSHOTS = '__snapshots__/cart.test.ts.snap'

forEachHost('blocked and unselected tests keep their snapshots under -u', async (host) => {
  const project = host.project({
    'cart.test.ts': `
      it('changes', () => expect(process.env.EDITION).toMatchSnapshot())
      after('pays', () => {
        describe('receipt', () => { it('prints', () => expect('paper').toMatchSnapshot()) })
      })
      sequentialGroup('cart', () => {
        it('opens', () => { if (process.env.DOWN) boom() })
        it('pays', () => {
          expect('card').toMatchSnapshot()
          expect('cash').toMatchSnapshot()
          expect('coin').toMatchSnapshot('hint')
        })
      })`,
  })
  const edition = (name: string) => first.replace('first edition', name)

  const written = await project.run({ args: ['-u'], env: { EDITION: 'first edition' } })
  expect(written.exitCode).toBe(0)
  const first = project.read(SNAPSHOTS)
  expect(first.match(/^exports/gm)).toHaveLength(5)
  expect(first).toContain(host.pick({ vitest: '`receipt > prints 1`', jest: '`receipt prints 1`' }))

  const blocked = await project.run({ args: ['-u'], env: { EDITION: 'second edition', DOWN: '1' } })
  expect(blocked.outcomes).toMatchObject({ 'cart.pays': 'blocked', 'receipt.prints': 'blocked' })
  expect(project.read(SNAPSHOTS)).toBe(edition('second edition'))

  const filtered = await project.run({ args: ['-u'], env: { EDITION: 'third edition', AFTERTASTE_PATTERN: 'changes' } })
  expect(filtered.outcomes).toMatchObject({ 'cart.pays': 'skipped', 'receipt.prints': 'skipped' })
  expect(project.read(SNAPSHOTS)).toBe(edition('third edition'))
})

forEachHost('tests in groups that interleave write their own snapshots', async (host) => {
  const project = host.project({
    'cart.test.ts': `
      describe('A', () => {
        it('a1', () => expect('a1').toMatchSnapshot())
        after('b1', () => { it('a2', () => expect('a2').toMatchSnapshot()) })
      })
      describe('B', () => {
        after('a1', () => { it('b1', () => expect('b1').toMatchSnapshot()) })
      })`,
  })
  await project.run({ args: ['-u'] })
  const between = host.pick({ vitest: ' > ', jest: ' ' })
  expect(project.read(SNAPSHOTS).match(/^exports.*/gm)).toEqual([
    `exports[\`A${between}a1 1\`] = \`"a1"\`;`,
    `exports[\`A${between}a2 1\`] = \`"a2"\`;`,
    `exports[\`B${between}b1 1\`] = \`"b1"\`;`,
  ])
})
