// A suite whose tests only read and change a set of facts, and a lab that runs it.

import { groupBy } from '@aftertaste/core/util'
import { Detector, Evidence, rulesOf, SearchStopped, TestNames } from '../src/index.ts'

/**
 * A suite is a list of `{ file, setUp, resource, tests }`.
 *
 * - `setUp` holds the facts that the file's `beforeAll` sets.
 * - Files with the same `resource` fail their last test when they overlap.
 * - A test passes if one fact of each list in `needs` holds, and none in `forbids`. It then `sets` and `clears` facts, and
 *   does so after a failure too if it `isHasty`. A fact that starts with "local" lasts until its file ends.
 * - A test with `isFlaky` fails whenever that function says so. It gets the number of the repeat of this experiment.
 */
export class SimulatedLab {
  runs = 0
  /** The run after which it stops. */
  budget = Number.POSITIVE_INFINITY
  #repeats = new Map()

  constructor(suite) {
    this.suite = suite
    this.specs = new Map(
      suite.flatMap((spec) =>
        spec.tests.map((test, at) => [
          { file: spec.file, project: '', path: [test.name ?? `test ${at + 1}`], position: at + 1 },
          { ...test, home: spec },
        ]),
      ),
    )
    this.tests = [...this.specs.keys()]
  }

  async run(tests) {
    return this.#count(JSON.stringify(tests), (repeat) => this.evaluate(tests, repeat))
  }

  async overlap(waves, isStaggered) {
    return this.#count(JSON.stringify([waves, isStaggered]), (repeat) => {
      const passed = this.evaluate(waves.flat(2), repeat)
      for (const wave of waves) {
        const resources = wave.map(([first]) => this.specs.get(first).home.resource)
        const clashes = (resource) => resource && resources.indexOf(resource) !== resources.lastIndexOf(resource)
        for (const [at, tests] of wave.entries()) if (clashes(resources[at])) passed.delete(tests.at(-1))
      }
      return passed
    })
  }

  /** The tests that pass. With no `repeat`, no test is flaky. */
  evaluate(tests, repeat) {
    const facts = new Set()
    const passed = new Set()
    const opened = new Set()
    let open = null
    for (const test of tests) {
      const { home, needs = [], forbids = [], sets = [], clears = [], isHasty, isFlaky } = this.specs.get(test)
      if (home !== open) {
        if (opened.has(home)) throw new Error(`The tests of ${home.file} do not stand together.`)
        for (const fact of facts) if (fact.startsWith('local')) facts.delete(fact)
        for (const fact of home.setUp ?? []) facts.add(fact)
        opened.add(home)
        open = home
      }
      const passes =
        needs.every((any) => any.some((fact) => facts.has(fact))) && !forbids.some((fact) => facts.has(fact))
      if (passes && !(repeat !== undefined && isFlaky?.(repeat, this.runs))) passed.add(test)
      if (!passes && !isHasty) continue
      for (const fact of sets) facts.add(fact)
      for (const fact of clears) facts.delete(fact)
    }
    return passed
  }

  #count(key, evaluate) {
    if (this.runs >= this.budget) throw new SearchStopped()
    this.runs++
    this.#repeats.set(key, (this.#repeats.get(key) ?? 0) + 1)
    return evaluate(this.#repeats.get(key))
  }
}

/** Runs the search of `detect`. A flaky test that fails the first run is known as flaky, as the command would find. */
export async function detectIn(lab, options = {}) {
  const evidence = new Evidence(lab)
  const passed = await evidence.run(lab.tests)
  for (const test of lab.tests) if (!passed.has(test)) evidence.flaky.add(test)
  const names = new TestNames(lab.tests, new Set())
  const suite = { tests: lab.tests, names, durationOf: () => 100, declaredOrder: [], declaredLocks: [] }
  const detector = new Detector(evidence, suite, { isFilesOnly: false, sharesState: true, workers: 8, ...options })
  options.onStart?.(detector)
  await detector.run().catch((error) => {
    if (!(error instanceof SearchStopped)) throw error
  })
  const findings = detector.findings()
  return { findings, rules: rulesOf(findings, names), flaky: evidence.flaky }
}

export const byFile = (tests) => groupBy(tests, ({ file }) => file)

/** A seeded source of numbers from 0 to below 1. */
export function randomFrom(seed) {
  let state = seed
  return () => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
}

/** `share` of the tests need one to three earlier ones. Each of those is in another file with the chance `across`. */
export function suiteWithPrerequisites({ files, size, share, across, seed }) {
  const random = randomFrom(seed)
  const below = (limit) => Math.floor(random() * limit)
  const tests = Array.from({ length: files * size }, (_, at) => ({ sets: [`fact ${at}`] }))
  const dependants = new Set()
  while (dependants.size < share * tests.length) dependants.add(1 + below(tests.length - 1))
  for (const at of dependants) {
    const start = at - (at % size)
    const pick = () => (at === start || (start > 0 && random() < across) ? below(start) : start + below(at - start))
    tests[at].needs = Array.from({ length: [1, 1, 1, 2, 2, 3][below(6)] }, () => [`fact ${pick()}`])
  }
  return Array.from({ length: files }, (_, at) => ({
    file: `f${at}.test.js`,
    tests: tests.slice(at * size, (at + 1) * size),
  }))
}
