import { expect } from 'vitest'
import { expectInOrder, expectNoInternalStack, sharedRun } from '../harness/index.ts'

sharedRun('step values', { workers: 2 }, ({ scenario, folder }) => {
  scenario(
    'a value reaches later steps, hooks and after(handle)',
    `const orders = sequentialGroup('orders', () => {
      const user = step('signs up', async () => ({ id: 7 }))
      const order = step('orders', () => user.value.id + 1)
      describe.skip('is stepped over', () => { it('never', () => {}) })
      describe('pays', () => {
        beforeAll(() => trace('hook ' + order.value))
        it('by card', () => trace('card ' + order.value))
      })
    })
    const host = step('arrives', () => ({ greet: () => 'hi' }))
    after(host, () => { it('greets', () => trace(host.value.greet())) })
    after(orders, () => { it('asks by name', async () => trace('asked ' + await valueOf('$NF == "orders"'))) })`,
    (file) => {
      expect(file.failures).toEqual({})
      expect(file.trace).toEqual(['hook 8', 'card 8', 'hi', 'asked 8'])
    },
  )

  scenario(
    'a value is refused to a test that cannot count on it',
    `const user = step('signs up', () => 7)
    const broken = step('breaks', () => boom())
    it('is a stranger', () => { user.value })
    after('AllFinish', broken, () => { it('cleans up', () => { broken.value }) })
    sequentialGroup('chain', () => {
      it('is early', () => { late.value })
      const late = step('is late', () => 1)
    })`,
    ({ failures }) => {
      expect(failures['is a stranger']).toContain('reads the value of the step "signs up", but does not depend on it')
      expect(failures['cleans up']).toContain('The step "breaks" has no value')
      expect(failures['chain.is early']).toContain('but does not depend on it')
    },
  )

  scenario(
    'a value is refused while tests are declared',
    `const user = step('signs up', () => 7)\nuser.value`,
    (file) => {
      expect(file.message).toContain('The value of the step "signs up" was read while tests were being declared')
      expectNoInternalStack(file.message)
    },
  )

  scenario(
    'concurrent tests are told apart',
    `const user = step('signs up', () => 7)
    after(user, () => { it.concurrent('depends', async () => { await meet('readers'); expect(user.value).toBe(7) }) })
    it.concurrent('does not', async () => { await meet('readers'); user.value })`,
    (file) => expect(file.outcomes).toEqual({ 'signs up': 'passed', depends: 'passed', 'does not': 'failed' }),
  )

  const RICH = `{ at: new Date(5), ids: new Map([[{ a: 1 }, new Set([[2]])]]), big: 3n, text: /a/g, none: undefined,
    bytes: new Uint8Array([1, 2]), buffer: Buffer.from('ab'), raw: new ArrayBuffer(2), error: new RangeError('far', { cause: { a: 1 } }) }`

  folder(
    'valueOf reads across files',
    {
      'a.test.ts': `
        step('makes rich', () => (${RICH}))
        step('makes a function', () => ({ close() {} }))
        step('is not waited for', () => 1)`,
      'b.test.ts': `
        after({ files: './a.test.ts', pattern: 'makes' }, () => {
          step('relays', async () => (await valueOf({ files: './a.test.ts', pattern: 'rich' })).big)
        })`,
      'c.test.ts': `
        after({ files: './b.test.ts' }, () => {
          it('direct', async () => expect(await valueOf({ files: './b.test.ts' })).toBe(3n))
          it('transitive', async () => {
            const value = await valueOf('rich')
            expect(value).toStrictEqual(${RICH})
            expect(value.error.cause).toStrictEqual({ a: 1 })
            expect([value.at instanceof Date, value.ids instanceof Map, value.bytes instanceof Uint8Array]).toEqual([true, true, true])
          })
          it('own copy', async () => { (await valueOf('rich')).ids.clear(); expect((await valueOf('rich')).ids.size).toBe(1) })
          it('none', () => valueOf('not waited'))
          it('several', () => valueOf('makes'))
          it('uncloneable', () => valueOf('function'))
          it('bad pattern', () => valueOf('$1 =='))
        })
        it('stranger', () => valueOf('rich'))`,
    },
    (results) => {
      const { none, several, uncloneable, stranger, 'bad pattern': bad, ...others } = results.failures
      expect(others).toEqual({})
      expect(results.outcomes).toMatchObject({ direct: 'passed', transitive: 'passed', 'own copy': 'passed' })
      expect(results.file('a.test.ts').failed).toBe(false)
      expect(none).toContain('matches no step that this test depends on')
      expect(stranger).toContain('matches no step that this test depends on')
      expect(several).toMatch(/matches 2 steps[\s\S]*makes rich[\s\S]*makes a function/)
      expect(uncloneable).toMatch(/The value of the step "makes a function \(.*a\.test\.ts\)" cannot be cloned/)
      expect(bad).toContain('Cannot read the selector of valueOf()')
      expectNoInternalStack([none, several, uncloneable, bad].join('\n'))
    },
  )

  scenario(
    'skipped and slow steps',
    `const skipped = step.skip('is skipped', () => 1)
    after(skipped, () => { it('follows', () => trace('follows')) })
    const slow = step('is slow', () => forever(), 20)
    after(slow, () => { it('waits', () => trace('waits')) })
    sequentialGroup('chain', () => { step('first', () => trace('first')); it('second', () => trace('second')) })`,
    (file) => {
      expect(file.outcomes).toMatchObject({ follows: 'skipped', 'is slow': 'failed', waits: 'blocked' })
      expectInOrder(file.trace, ['first', 'second'])
    },
  )
})
