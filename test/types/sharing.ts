// Never run: types.test.ts hands it to tsc.
// biome-ignore lint/suspicious/noShadowRestrictedNames: it hides no global function
import { after, lockSlot, runAlone, sequentialGroup, step, valueOf, withLock, withResource } from 'aftertaste'
import { expectTypeOf } from 'vitest'

declare module 'aftertaste' {
  interface Resources {
    db: { url: string }
  }
}

const user = step('signs up', async () => ({ id: 7 }))
expectTypeOf(user.value).toEqualTypeOf<{ id: number }>()
expectTypeOf(step('counts', () => user.value.id).value).toEqualTypeOf<number>()
expectTypeOf(step.skip('names', () => ['a']).value).toEqualTypeOf<string[]>()
// @ts-expect-error
user.value = { id: 8 }

const chain = sequentialGroup('orders', { type: 'AllFinish', retry: 1 }, () => {})
after(user, () => {})
after('AllFinish', chain, () => {})
// @ts-expect-error
chain.value
// @ts-expect-error
sequentialGroup('orders', { retry: '1' }, () => {})

expectTypeOf(valueOf('signs up')).toEqualTypeOf<Promise<unknown>>()
expectTypeOf(valueOf<Date>({ files: './a.test.ts' })).toEqualTypeOf<Promise<Date>>()

withResource(
  async () => ({ port: 80 }),
  (server) => expectTypeOf(server).toEqualTypeOf<{ port: number }>(),
  (server) => void expectTypeOf(server()).toEqualTypeOf<{ port: number }>(),
)
withResource('db', (db) => void expectTypeOf(db()).toEqualTypeOf<{ url: string }>())
withResource('other', (other) => void expectTypeOf(other()).toBeUnknown())
withResource<number>('port', (port) => void expectTypeOf(port()).toEqualTypeOf<number>())

after('CleanUp', { name: ['signs up', 'orders > pays'] }, () => {})
// @ts-expect-error
sequentialGroup('orders', 'CleanUp', () => {})
withLock(['account', { name: 'settings', shared: true }], () => runAlone(() => {}))
// @ts-expect-error
withLock({ shared: true }, () => {})
expectTypeOf(lockSlot('account')).toBeNumber()
