// What a run of `tidySuite`s must do, from the manual. It shares no code with the product.
import { POOL_SIZE } from './tidy-suites.ts'

function reach(start, next) {
  const seen = new Set(start)
  for (const item of seen) for (const other of next(item)) seen.add(other)
  return seen
}

const targetsOf = ({ needs, setUp }) => [...needs.map(({ target }) => target), ...(setUp ? [setUp] : [])]
const strictOf = ({ needs }) => needs.filter(({ type }) => type === 'AllSucceed').map(({ target }) => target)
const behind = (test) => reach(targetsOf(test), targetsOf)
const followsCleanUp = (test) => [...behind(test)].some(({ setUp }) => setUp)

/** `matched`, with the prerequisites and clean-ups that they pull in. */
export function selectedOf(tests, matched) {
  return reach(matched, (test) => [...strictOf(test), ...tests.filter(({ setUp }) => setUp === test)])
}

/** The tests that must start, in a run with no `--bail`, `--no-deps` or dead worker. */
export function startedOf(selected) {
  const starts = (test) => {
    if (test.setUp) return !selected.has(test.setUp) || starts(test.setUp)
    return strictOf(test).every((target) => starts(target) && !isTainted(target))
  }
  // A clean-up that passes does not hide the failure of a test that it needs.
  const isTainted = (test) => starts(test) && test.fails
  return [...selected].filter(starts)
}

/**
 * What is wrong with a trace, in which each event is `{ name, is: 'start' | 'end', slots }`. `isDue` tells whether a
 * clean-up must run if its set-up has started.
 */
export function wrongsIn(tests, events, isDue = () => true) {
  const at = (test, is) => events.findIndex((event) => event.name === test.name && event.is === is)
  const ran = tests.filter((test) => at(test, 'start') >= 0)
  const hasRun = (test) => ran.includes(test)
  const unless = (isRight, wrong) => (isRight ? [] : [wrong])
  const waits = (test, others) =>
    others.filter(hasRun).flatMap((other) => {
      const isOver = at(other, 'end') >= 0 && at(other, 'end') < at(test, 'start')
      return unless(isOver, `${test.name} did not wait for ${other.name}`)
    })
  /** The dependants of a set-up, and the clean-ups of those. What follows a clean-up may have to come later. */
  const covered = ({ setUp }) =>
    tests.filter((test) => !followsCleanUp(test) && behind(test.setUp ?? test).has(setUp) && isInner(test))
  /** A clean-up that waits for tests of its own may in turn cover the set-up. */
  const isInner = (test) => !test.setUp || tests.every((other) => !other.setUp || other.needs.length === 0)
  return [
    ...ran.flatMap((test) => [
      ...unless(events.filter(({ name }) => name === test.name).length <= 2, `${test.name} ran twice`),
      ...waits(test, [...behind(test)]),
      ...(test.setUp ? waits(test, covered(test)) : []),
    ]),
    ...tests
      .filter((test) => test.setUp && hasRun(test.setUp) && isDue(test))
      .flatMap((test) => unless(hasRun(test), `${test.name} did not clean up after ${test.setUp.name}`)),
    ...overlapsIn(tests, events),
  ]
}

function overlapsIn(tests, events) {
  const byName = new Map(tests.map((test) => [test.name, test]))
  const running = new Map()
  const wrongs = []
  for (const { name, is, slots } of events) {
    const test = byName.get(name)
    running.delete(test)
    if (is === 'end') continue
    for (const lock of test.locks.filter(({ shared }) => !shared)) {
      const size = lock.name.endsWith('pool') ? POOL_SIZE : 1
      if (!(slots[lock.name] >= 0 && slots[lock.name] < size)) wrongs.push(`${name} has slot ${slots[lock.name]}`)
    }
    for (const [other, otherSlots] of running) {
      if (test.alone || other.alone) wrongs.push(`${name} overlapped ${other.name}, and one is to run alone`)
      for (const lock of test.locks) {
        const kinds = [test, other].map(({ locks }) => locks.filter((each) => each.name === lock.name))
        const [isPlain, isOtherPlain] = kinds.map((held) => held.some(({ shared }) => !shared))
        if (kinds[1].length === 0 || !(isPlain || isOtherPlain)) continue
        if (isPlain !== isOtherPlain || slots[lock.name] === otherSlots[lock.name])
          wrongs.push(`${name} overlapped ${other.name}, under ${lock.name}`)
      }
    }
    running.set(test, slots)
  }
  return wrongs
}
