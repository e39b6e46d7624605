// What a run of `tidySuite`s must do, from the manual. It shares no code with the product.
// A trace is a list of `{ name, is: 'start' | 'end', slots }`.
import { POOL_SIZE } from './tidy-suites.ts'

function reach(start, next) {
  const seen = new Set(start)
  for (const item of seen) for (const other of next(item)) seen.add(other)
  return seen
}

const targetsOf = ({ needs, setUp }) => [...needs.map(({ target }) => target), ...(setUp ? [setUp] : [])]
const strictOf = ({ needs }) => needs.filter(({ type }) => type === 'AllSucceed').map(({ target }) => target)
const followsCleanUp = (test) => [...reach(targetsOf(test), targetsOf)].some(({ setUp }) => setUp)

/** `matched`, with the prerequisites and clean-ups that they pull in. */
export function selectedOf(tests, matched) {
  return reach(matched, (test) => [...strictOf(test), ...tests.filter(({ setUp }) => setUp === test)])
}

/** The tests that must start, in a run with no `--bail`, `--no-deps` or dead worker. */
export function startedOf(selected) {
  const isBlocked = (test) =>
    !test.setUp && strictOf(test).some((target) => isBlocked(target) || (target.fails && starts(target)))
  // An ordered group goes on past a step that is skipped.
  const hasTargets = ({ needs }) => strictOf({ needs: needs.filter(({ isStep }) => !isStep) }).every(starts)
  const starts = (test) =>
    test.setUp ? !selected.has(test.setUp) || starts(test.setUp) : !isBlocked(test) && hasTargets(test)
  return [...selected].filter(starts)
}

/**
 * What is wrong with the order in a trace of one suite. `isExcused` tells which clean-ups need not run. Order does not
 * carry over through a test that `isLost`.
 */
export function disorderIn(tests, events, { isExcused = () => false, isLost = () => false } = {}) {
  const at = (test, is) => events.findIndex((event) => event.name === test.name && event.is === is)
  const hasRun = (test) => at(test, 'start') >= 0
  const behind = (test) => reach(targetsOf(test), (each) => (isLost(each) ? [] : targetsOf(each)))
  const unless = (isRight, wrong) => (isRight ? [] : [wrong])
  const waits = (test, others) =>
    others.filter(hasRun).flatMap((other) => {
      const isOver = at(other, 'end') >= 0 && at(other, 'end') < at(test, 'start')
      return unless(isOver, `${test.name} did not wait for ${other.name}`)
    })
  // Where a clean-up waits for more than its set-up, or is itself waited for, each of two can be inside the other.
  const isNested = tests.every((test) => !followsCleanUp(test) && !(test.setUp && test.needs.length > 0))
  const coveredBy = ({ setUp }) =>
    tests.filter((test) => (test.setUp ? isNested : !followsCleanUp(test)) && behind(test.setUp ?? test).has(setUp))
  return tests.flatMap((test) =>
    hasRun(test)
      ? [
          ...unless(events.filter(({ name }) => name === test.name).length <= 2, `${test.name} ran twice`),
          ...waits(test, [...behind(test), ...(test.setUp ? coveredBy(test) : [])]),
        ]
      : unless(!test.setUp || !hasRun(test.setUp) || isExcused(test), `${test.name} did not clean up`),
  )
}

/** The tests of a trace that overlapped against their locks, or while one was to run alone. */
export function overlapsIn(tests, events) {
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
        const held = [test, other].map(({ locks }) => locks.filter((each) => each.name === lock.name))
        const [isPlain, isOtherPlain] = held.map((locks) => locks.some(({ shared }) => !shared))
        const isClash = isPlain !== isOtherPlain || (isPlain && slots[lock.name] === otherSlots[lock.name])
        if (held[1].length > 0 && isClash) wrongs.push(`${name} overlapped ${other.name}, under ${lock.name}`)
      }
    }
    running.set(test, slots)
  }
  return wrongs
}
