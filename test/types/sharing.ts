// Never run: types.test.ts hands it to tsc.
import {
  after,
  configureGroup,
  inOrderGroup,
  lockSlot,
  runAlone,
  sequentialGroup,
  step,
  // biome-ignore lint/suspicious/noShadowRestrictedNames: it hides no global function
  valueOf,
  withLock,
  withResource,
} from 'aftertaste'
import { expectTypeOf, test } from 'vitest'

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

configureGroup({ sequential: 'InOrder', retry: 1, after: chain, type: 'CleanUp', lock: ['db'], alone: true })
// @ts-expect-error
configureGroup({ sequential: 'CleanUp' })

sequentialGroup.skipIf(false).concurrent('orders', { timeout: 5, tags: ['db'] }, () => {})
inOrderGroup.each([[1, 'a']])('orders', (count, name) => void expectTypeOf([count, name]).toBeArray(), 5)
inOrderGroup.todo('later')
// @ts-expect-error
inOrderGroup('orders', { type: 'AllFinish' }, () => {})

expectTypeOf(step('context', { timeout: 5 }, ({ task }) => String(task.name)).value).toBeString()
expectTypeOf(step.each([1, 2])('doubles', async (row) => row * 2).value).toEqualTypeOf<number[]>()
const withPort = step.extend(test.extend<{ port: number }>({ port: 80 }))
expectTypeOf(withPort('reads', ({ port, task }) => ({ port, name: task.name })).value).toEqualTypeOf<{
  port: number
  name: string
}>()
const withHost = withPort.extend<{ host: string }>({ host: ({ port }, use) => use(`localhost:${port}`) })
expectTypeOf(withHost.for([1])('reads', (_, { host }) => host).value).toEqualTypeOf<string[]>()
expectTypeOf(step.extend<{ port: number }>({ port: 80 })('reads', ({ port }) => port).value).toBeNumber()
expectTypeOf(step(Number.parseInt, () => 1).value).toBeNumber()
sequentialGroup('takes the test of its suite', (own) => own('runs', () => {}))
