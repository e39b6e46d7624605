import { expect } from 'vitest'
import { expectInOrder, sharedRun } from '../harness/index.ts'

const MAX_CONCURRENCY = 3

function mostAtOnce(trace: string[]): number {
  let running = 0
  return Math.max(...trace.map((event) => (event.endsWith(' start') ? ++running : --running)))
}

sharedRun('concurrency', { hostConfig: { maxConcurrency: MAX_CONCURRENCY } }, ({ host, scenario }) => {
  scenario(
    'the tests of one step overlap, between the steps around it',
    `sequentialGroup('g', () => {
      it('opens', () => span('opens'))
      describe('adds', () => {
        it.concurrent('tea', () => span('tea', () => meet('one step')))
        it.concurrent('jam', () => span('jam', () => meet('one step')))
      })
      it('pays', () => span('pays'))
    })`,
    (file) => {
      expect(file.failed).toBe(false)
      for (const item of ['tea', 'jam']) {
        expectInOrder(file.trace, ['opens end', `${item} start`, `${item} end`, 'pays start'])
      }
    },
  )

  scenario(
    'concurrent steps do not overlap',
    `sequentialGroup('g', () => {
      it.concurrent('a', () => span('a'))
      it.concurrent('b', () => span('b', () => boom()))
      it.concurrent('c', () => span('c'))
    })`,
    (file) => {
      expect(file.trace).toEqual(['a start', 'a end', 'b start', 'b end'])
      expect(file.outcomes).toEqual({ 'g.a': 'passed', 'g.b': 'failed', 'g.c': 'blocked' })
    },
  )

  scenario(
    'concurrent dependants of one target overlap',
    `after('target', () => {
      it.concurrent('a', () => span('a', () => meet('dependants')))
      it.concurrent('b', () => span('b', () => meet('dependants')))
    })
    it('target', () => span('target'))`,
    (file) => {
      expect(file.outcomes).toEqual({ a: 'passed', b: 'passed', target: 'passed' })
      expect(file.trace.slice(0, 2)).toEqual(['target start', 'target end'])
    },
  )

  scenario(
    'tests that no declaration touches still overlap',
    `it.concurrent('a', () => meet('untouched'))
    it.concurrent('b', () => meet('untouched'))
    after('target', () => { it('dependant', () => {}) })
    it('target', () => {})`,
    (file) => expect(file.outcomes).toEqual({ a: 'passed', b: 'passed', dependant: 'passed', target: 'passed' }),
  )

  scenario(
    'a concurrent dependant does not wait for an unrelated concurrent test',
    `it.concurrent('slow', () => meet('unrelated'))
    after('target', () => { it.concurrent('dependant', () => meet('unrelated')) })
    it.concurrent('target', () => {})`,
    (file) => expect(file.outcomes).toEqual({ slow: 'passed', dependant: 'passed', target: 'passed' }),
  )

  scenario(
    'tests that are not concurrent never overlap, even where groups interleave',
    `describe('A', () => {
      it('a1', () => span('a1'))
      after('b1', () => { it('a2', () => span('a2')) })
      it('a3', () => span('a3'))
    })
    describe('B', () => {
      after('a1', () => { it('b1', () => span('b1')) })
      it('b2', () => span('b2'))
      it('b3', () => span('b3'))
    })`,
    (file) => {
      expect(file.trace).toHaveLength(12)
      expect(mostAtOnce(file.trace)).toBe(1)
    },
  )

  scenario(
    'more tests may wait than maxConcurrency, which still limits those that run',
    `after('target', () => {
      for (let n = 0; n < 12; n++) {
        it.concurrent('waits ' + n, () => span('waits ' + n, () => meet('limit', ${MAX_CONCURRENCY})))
      }
    })
    it.concurrent('target', () => span('target'))`,
    (file) => {
      expect(Object.values(file.outcomes)).toEqual(Array(13).fill('passed'))
      expect(file.trace.slice(0, 2)).toEqual(['target start', 'target end'])
      expect(mostAtOnce(file.trace)).toBe(MAX_CONCURRENCY)
    },
  )

  scenario(
    'a concurrent chain declared backwards may be longer than maxConcurrency',
    `for (let n = 9; n > 0; n--) {
      after('link ' + (n - 1), () => { it.concurrent('link ' + n, () => span(String(n))) })
    }
    it.concurrent('link 0', () => span('0'))`,
    (file) => expect(file.trace).toEqual([...'0123456789'].flatMap((n) => [`${n} start`, `${n} end`])),
  )

  scenario(
    'waiting does not count toward a timeout',
    `after('slow', () => { it.concurrent('concurrent', () => {}, 500) })
    it.concurrent('slow', () => sleep(1000))
    describe('g', () => {
      beforeAll(() => {}, 500)
      after('slow', () => { it('plain', () => {}, 500) })
    })`,
    (file) => expect(file.outcomes).toEqual({ concurrent: 'passed', slow: 'passed', 'g.plain': 'passed' }),
  )

  scenario(
    'fake timers do not stop a wait from ending',
    `${host.pick({ vitest: 'vi', jest: 'jest' })}.useFakeTimers()
    after('target', () => { it.concurrent('dependant', () => trace('dependant')) })
    it.concurrent('target', () => trace('target'))`,
    (file) => expect(file).toMatchObject({ failed: false, trace: ['target', 'dependant'] }),
  )

  if (host.name !== 'vitest') return

  scenario(
    'a concurrent describe is one step',
    `sequentialGroup('g', () => {
      describe.concurrent('first', () => {
        it('a', () => span('a', () => meet('concurrent describe')))
        it('b', () => span('b', () => meet('concurrent describe')))
      })
      describe.concurrent('second', () => { it('c', () => span('c')) })
    })`,
    (file) => {
      expect(file.failed).toBe(false)
      expect(file.trace.slice(4)).toEqual(['c start', 'c end'])
    },
  )

  scenario(
    'chains in a concurrent describe overlap each other and keep their own order',
    `describe.concurrent('all', () => {
      for (const name of ['x', 'y']) {
        sequentialGroup(name, () => {
          it('1', () => span(name + 1, () => meet('first steps')))
          it('2', () => span(name + 2, () => meet('second steps')))
        })
      }
    })`,
    (file) => {
      expect(file.failed).toBe(false)
      for (const name of ['x', 'y']) expectInOrder(file.trace, [`${name}1 end`, `${name}2 start`])
    },
  )

  scenario(
    'more groups may wait than maxConcurrency',
    `describe.concurrent('all', () => {
      for (let n = 0; n < 8; n++) {
        describe('group ' + n, () => {
          beforeAll(() => {})
          after('target', () => { it('waits', () => trace('waits')) })
        })
      }
      describe('last', () => { it('target', () => span('target')) })
    })`,
    (file) => expect(file.trace).toEqual(['target start', 'target end', ...Array(8).fill('waits')]),
  )
})
