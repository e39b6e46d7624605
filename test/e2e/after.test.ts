import { expect } from 'vitest'
import { expectInOrder, sharedRun } from '../harness/index.ts'

sharedRun('after', {}, ({ host, scenario, add }) => {
  scenario(
    'AllSucceed blocks and AllFinish only waits',
    `after('AllSucceed', 'migrates', () => { it('reads', () => trace('reads')) })
    after('migrates', () => { it('writes', () => trace('writes')) })
    after('AllFinish', 'migrates', () => { it('cleans', () => trace('cleans')) })
    it('migrates', () => span('migrates', () => boom()))`,
    (file) => {
      expect(file.outcomes).toEqual({ reads: 'blocked', writes: 'blocked', cleans: 'passed', migrates: 'failed' })
      expect(file.trace).toEqual(['migrates start', 'migrates end', 'cleans'])
    },
  )

  scenario(
    'a target may be declared later',
    `after('second', () => { it('third', () => trace('third')) })
    after('first', () => { it('second', () => trace('second')) })
    it('first', () => trace('first'))`,
    (file) => expect(file.trace).toEqual(['first', 'second', 'third']),
  )

  scenario(
    'a target may be in another describe, and paths stay as declared',
    `describe('api', () => {
      describe('orders', () => {
        after('db > migrates', () => { it('lists', () => trace('lists')) })
      })
    })
    describe('db', () => { it('migrates', () => trace('migrates')) })`,
    (file) => {
      expect(file.outcomes).toEqual({ 'api.orders.lists': 'passed', 'db.migrates': 'passed' })
      expect(file.trace).toEqual(['migrates', 'lists'])
    },
  )

  add({
    'helpers.ts': `
      export function declareLogin() { it('logs in', () => trace('logs in')) }
      export function whenLoggedIn(body) { after('logs in', body) }`,
  })
  scenario(
    'a helper module may declare the target and the dependency',
    `import { declareLogin, whenLoggedIn } from './helpers.ts'
    whenLoggedIn(() => { it('sees the page', () => trace('sees the page')) })
    declareLogin()`,
    (file) => expect(file.trace).toEqual(['logs in', 'sees the page']),
  )

  scenario(
    'a dependant waits for every match',
    `it('seeds users', () => trace('users'))
    after({ pattern: '$NF ~ /seeds/' }, () => { it('reads', () => trace('reads')) })
    after('AllFinish', 'seeds', () => { it('cleans', () => trace('cleans')) })
    it('seeds orders', () => span('orders', () => boom()))`,
    (file) => {
      expect(file.reasons).toEqual({ reads: 'blocked by seeds orders' })
      expect(file.trace).toEqual(['users', 'orders start', 'orders end', 'cleans'])
    },
  )

  scenario(
    'the tests inside a block are never its own targets',
    `after('user', () => {
      it('user is renamed', () => boom())
      describe('user list', () => { it('loads', () => trace('loads')) })
    })
    it('user is created', () => trace('created'))`,
    (file) => {
      expect(file.outcomes).toEqual({
        'user is renamed': 'failed',
        'user list.loads': 'passed',
        'user is created': 'passed',
      })
      expect(file.trace).toEqual(['created', 'loads'])
    },
  )

  scenario(
    'nested blocks add up',
    `after('AllFinish', 'one', () => {
      after('two', () => { it('needs both', () => trace('needs both')) })
    })
    it('two', () => trace('two'))
    it('one', () => span('one', () => boom()))`,
    (file) => expect(file.trace).toEqual(['two', 'one start', 'one end', 'needs both']),
  )

  add({ 'neighbour.test.ts': `it('connects', () => boom())` })
  scenario(
    'a target looks in its own file only',
    `after('connects', () => { it('reads', () => {}) })
    it('connects', () => {})`,
    (file, run) => {
      expect(run.file('neighbour.test.ts').outcomes).toEqual({ connects: 'failed' })
      expect(file.outcomes).toEqual({ reads: 'passed', connects: 'passed' })
    },
  )

  scenario(
    'a handle stands for its own group, whatever its name',
    `const broken = sequentialGroup('g', () => { it('a', () => boom()) })
    const sound = inOrderGroup('g', () => {
      after('late', () => { it('b', () => trace('b')) })
    })
    after(broken, () => { it('needs broken', () => {}) })
    after('AllFinish', broken, () => { it('cleans', () => {}) })
    after('AllSucceed', sound, () => { it('needs sound', () => trace('needs sound')) })
    it('late', () => trace('late'))`,
    (file) => {
      expect(file.outcomes).toMatchObject({ 'needs broken': 'blocked', cleans: 'passed', 'needs sound': 'passed' })
      expect(file.trace).toEqual(['late', 'b', 'needs sound'])
    },
  )

  scenario(
    'a handle works from inside a describe',
    `describe('setup', () => {
      const chain = sequentialGroup('chain', () => { it('a', () => boom()) })
      describe('use', () => {
        after(chain, () => { it('b', () => {}) })
      })
    })`,
    (file) => expect(file.reasons).toEqual({ 'setup.use.b': 'blocked by setup > chain > a' }),
  )

  scenario(
    'FNR tells apart targets with equal paths',
    `it('same', () => {})
    it('same', () => boom())
    after('FNR == 1', () => { it('needs the first', () => {}) })
    after('FNR == 2', () => { it('needs the second', () => {}) })`,
    (file) => expect(file.outcomes).toMatchObject({ 'needs the first': 'passed', 'needs the second': 'blocked' }),
  )

  scenario(
    'two groups interleave',
    `sequentialGroup('client', () => {
      it('asks', () => trace('asks'))
      after('answers', () => { it('reads', () => trace('reads')) })
    })
    sequentialGroup('server', () => {
      after('asks', () => { it('answers', () => trace('answers')) })
      after('reads', () => { it('closes', () => trace('closes')) })
    })`,
    (file) => {
      expect(file.trace).toEqual(['asks', 'answers', 'reads', 'closes'])
      expect(Object.keys(file.outcomes).sort()).toEqual([
        'client.asks',
        'client.reads',
        'server.answers',
        'server.closes',
      ])
    },
  )

  scenario(
    'a test sees its own name when it has been moved',
    `describe('outer', () => {
      after('target', () => { it('inner', () => trace(expect.getState().currentTestName)) })
      it('early', () => {})
    })
    after('early', () => { it('target', () => trace('target')) })`,
    (file) => expectInOrder(file.trace, ['target', host.pick({ vitest: 'outer > inner', jest: 'outer inner' })]),
  )
})
