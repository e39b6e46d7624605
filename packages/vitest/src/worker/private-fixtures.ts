// Confines a fixture override that is made in a block to that block. Vitest stores overrides by suite, and a block is
// not a suite.
import { it, type RunnerTask } from 'vitest'
import { detachedCollector, type SuiteCollector } from './private-api.ts'

type Registrations = Map<string, unknown>

/** What one `test.extend` has defined, from Vitest 4.1 on. */
interface Fixtures {
  _registrations: Registrations
  readonly _overrides: WeakMap<object, Registrations>
  get(suite: object): Registrations
}

/** For each `test.extend`, the fixtures of the tests that are declared directly in a block, by test. */
const inBlocks = new WeakMap<Fixtures, WeakMap<object, Registrations>>()
let runningTest: () => RunnerTask | undefined = () => undefined

/** Sets the function that tells which test is running, and so whose overrides apply. */
export function followTests(current: typeof runningTest): void {
  runningTest = current
}

/** Call as a block opens, and call the returned function as it closes. `collector` is the collector of `group`. */
export function confineOverrides(collector: SuiteCollector, group: object): () => void {
  if (collector.scoped) return confineScoped(collector)
  const from = collector.tasks.length
  const before = definitions().map((fixtures) => ({
    fixtures,
    top: fixtures._registrations,
    own: fixtures._overrides.get(group),
  }))
  return () => {
    for (const { fixtures, top, own } of before) {
      if (fixtures._registrations === top && fixtures._overrides.get(group) === own) continue
      const made = fixtures.get(group)
      fixtures._registrations = top
      if (own) fixtures._overrides.set(group, own)
      else fixtures._overrides.delete(group)
      for (const task of collector.tasks.slice(from)) {
        const [overrides, key] =
          task.type === 'collector' ? [fixtures._overrides, task.suite as object] : [byTest(fixtures), task]
        if (!overrides.has(key)) overrides.set(key, made)
      }
    }
  }
}

/** Before 4.1, Vitest reads `test.scoped` as each test is declared, so the block only needs a collector of its own. */
function confineScoped(collector: SuiteCollector): () => void {
  const { scoped, fixtures } = collector
  collector.scoped = (given) => {
    const own = detachedCollector()
    own.scoped?.(given)
    Object.assign(collector, { fixtures: own.fixtures })
  }
  return () => Object.assign(collector, { scoped, fixtures })
}

function byTest(fixtures: Fixtures): WeakMap<object, Registrations> {
  const known = inBlocks.get(fixtures)
  if (known) return known
  const overrides = new WeakMap<object, Registrations>()
  const get = fixtures.get.bind(fixtures)
  fixtures.get = (suite) => {
    const test = runningTest()
    return (test && (test.suite ?? test.file) === suite && overrides.get(test)) || get(suite)
  }
  inBlocks.set(fixtures, overrides)
  return overrides
}

let everyDefinition: readonly Fixtures[] | undefined

/**
 * Vitest's list of every `test.extend` definition. It is a static field, so a sample definition is made to reach it.
 */
function definitions(): readonly Fixtures[] {
  if (everyDefinition) return everyDefinition
  const sample = it.extend({})
  const context = Object.getOwnPropertySymbols(sample)
    .map((key) => Reflect.get(sample, key))
    .find((each) => each?.getFixtures)
  everyDefinition = context?.getFixtures()?.constructor._definitions
  return everyDefinition ?? []
}
