import fc from 'fast-check'
import { randomFrom } from './simulated-suite.ts'

export const RUNS = {
  seed: Number(process.env.PROPERTY_SEED ?? 20261230),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
}

/** A flaky test fails in one or two of any three repeats of an experiment. Chance alone can hide one, which the benchmark counts. */
const FLAKES = [(repeat) => repeat % 2 === 0, (repeat) => repeat % 3 === 0, (repeat) => repeat % 3 !== 1]

/**
 * Up to five files that pass in their order, apart from flaky tests. With `isPolluted`, tests may also be broken by those
 * before them.
 */
export function randomSuite({ isPolluted = false } = {}) {
  return fc.integer().map((seed) => {
    const random = randomFrom(seed)
    const below = (limit) => Math.floor(random() * limit)
    const chance = (odds) => random() < odds
    const suite = Array.from({ length: 1 + below(5) }, (_, at) => ({
      file: `f${at}.test.js`,
      resource: chance(0.4) ? `resource ${below(2)}` : undefined,
      setUp: chance(0.3) ? [`hook ${at}`] : [],
      tests: Array.from({ length: 1 + below(6) }, () => ({ needs: [], forbids: [], sets: [], clears: [] })),
    }))
    const all = suite.flatMap((home) => home.tests.map((test) => ({ test, home })))
    for (const [at, { test, home }] of all.entries()) {
      if (chance(0.08)) test.isFlaky = (repeat, runs) => runs > 1 && FLAKES[at % FLAKES.length](repeat)
      if (test.isFlaky) continue
      test.isHasty = chance(0.3)
      if (chance(0.06)) test.name = 'a common name'
      const steady = (entries) => entries.filter((entry) => !entry.test.isFlaky)
      /** A fact that one of `entries` sets. Only another test in the file can see a local one. */
      const factOf = (entries, kind) => {
        const other = entries[below(entries.length)]
        const fact = `${other.home === home && chance(0.5) ? 'local ' : ''}${kind} ${at} ${below(1e6)}`
        other.test.sets.push(fact)
        return { fact, other }
      }
      const earlier = steady(all.slice(0, at))
      const hooks = suite.slice(0, suite.indexOf(home)).flatMap(({ setUp }) => setUp)
      while (earlier.length > 0 && chance(0.3)) {
        const any = [factOf(earlier, 'fact').fact]
        // A later test may serve as well, which hides the need from a run backwards.
        if (chance(0.3))
          any.push(
            factOf(
              all.filter((entry) => entry.test !== test && entry.test.isFlaky === undefined),
              'fact',
            ).fact,
          )
        test.needs.push(any)
      }
      if (hooks.length > 0 && chance(0.15)) test.needs.push([hooks[below(hooks.length)]])
      const later = all.slice(at + 1)
      if (later.length > 0 && chance(0.1)) test.forbids.push(factOf(later, 'dirt').fact)
      if (earlier.length > 1 && chance(0.15)) {
        const { fact, other } = factOf(earlier.slice(0, -1), 'dirt')
        const between = earlier.slice(earlier.indexOf(other) + 1)
        test.forbids.push(fact)
        if (!(isPolluted && chance(0.7))) between[below(between.length)].test.clears.push(fact)
      }
    }
    return suite
  })
}
