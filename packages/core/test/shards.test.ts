import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { ShardEdge } from '../src/schedule/shards/connected-sets.ts'
import { splitShards } from '../src/schedule/shards/split.ts'

const RUNS = { seed: 20270114, numRuns: 500 }
const COUNTS = [1, 2, 3, 4, 5, 6, 7, 8]
const names = (prefix: string, count: number): string[] => Array.from({ length: count }, (_, index) => prefix + index)
const needs = (dependant: string, prerequisite: string): ShardEdge => ({ dependant, prerequisite, type: 'AllSucceed' })
const follows = (dependant: string, prerequisite: string): ShardEdge => ({ dependant, prerequisite, type: 'AllFinish' })
const pulls = ({ type }: ShardEdge): boolean => type === 'AllSucceed'
const chain = (files: string[]): ShardEdge[] => files.slice(1).map((file, index) => needs(file, files[index]))
const star = (hub: string, files: string[]): ShardEdge[] => files.map((file) => needs(file, hub))

/** What the coordinator runs in a shard that lists `whole`. */
function running(whole: readonly string[], dependencies: readonly ShardEdge[]): Set<string> {
  const files = new Set(whole)
  for (let before = -1; before < files.size; ) {
    before = files.size
    for (const dependency of dependencies)
      if (pulls(dependency) && files.has(dependency.dependant)) files.add(dependency.prerequisite)
  }
  return files
}

function loads(files: string[], dependencies: ShardEdge[], count: number): number[] {
  return splitShards(files, dependencies, count)
    .map((whole) => running(whole, dependencies).size)
    .sort((left, right) => right - left)
}

describe('splitShards', () => {
  it('deals untied files out evenly, in an order that no locale changes', () => {
    expect(splitShards(['é', 'a', 'Z', 'f', 'a'], [], 3)).toEqual([['Z', 'é'], ['a'], ['f']])
    expect(splitShards([], [], 2)).toEqual([[], []])
  })

  it('keeps a tied set within a fair share together', () => {
    const dependencies = [...star('db', ['a', 'b']), follows('clean', 'a')]
    expect(splitShards(['a', 'b', 'clean', 'db', ...names('x', 4)], dependencies, 2)).toEqual([
      ['a', 'b', 'clean', 'db'],
      names('x', 4),
    ])
  })

  it('spreads a larger one, listing prerequisites once and clean-ups with their targets', () => {
    const api = names('api', 4)
    const dependencies = [needs('seed', 'migrate'), ...star('seed', api), ...api.map((file) => follows('clean', file))]
    expect(
      splitShards([...api, 'migrate', 'seed', 'clean', 'log'], [...dependencies, follows('log', 'clean')], 2),
    ).toEqual([
      ['api0', 'api1', 'clean', 'log', 'migrate', 'seed'],
      ['api2', 'api3', 'clean', 'log'],
    ])
  })

  it('lists a clean-up where its target is only pulled in, and never lists a file that was not given', () => {
    const api = names('api', 4)
    expect(splitShards([...api, 'drop'], [...star('db', api), follows('drop', 'db')], 2)).toEqual([
      ['api0', 'api1', 'drop'],
      ['api2', 'api3', 'drop'],
    ])
  })

  it('does not tie files through one that never runs', () => {
    expect(splitShards(['a', 'b'], [follows('a', 'gone'), follows('b', 'gone')], 2)).toEqual([['a'], ['b']])
  })

  it.each([
    ['a chain', chain(['a', 'b', 'c', 'd'])],
    ['a chain of both types', [needs('b', 'a'), follows('c', 'b'), needs('d', 'c')]],
    ['a cycle', chain(['a', 'b', 'c', 'd', 'a'])],
    ['a diamond', [...star('a', ['b', 'c']), needs('d', 'b'), needs('d', 'c')]],
  ])('does not spread %s', (_, dependencies) => {
    expect(splitShards(['a', 'b', 'c', 'd'], dependencies, 3)).toEqual([['a', 'b', 'c', 'd'], [], []])
  })

  it('repeats prerequisites in no more shards than evenness needs', () => {
    const [setup, api] = [names('setup', 10), names('api', 20)]
    const dependencies = [...chain(setup), ...star('setup9', api)]
    expect(loads([...setup, ...api, ...names('x', 70)], dependencies, 4)).toEqual([28, 28, 27, 27])
  })

  it('evens out several large sets', () => {
    const [left, right] = [names('l', 49), names('r', 49)]
    expect(loads(['L', 'R', ...left, ...right], [...star('L', left), ...star('R', right)], 3)).toEqual([34, 34, 34])
  })

  it('splits 5,000 files that hang on a long chain', () => {
    const [setup, api] = [names('setup', 999), names('api', 4000)]
    const dependencies = [...chain(setup), ...star('setup998', api), ...api.map((file) => follows('clean', file))]
    expect(loads([...setup, ...api, 'clean'], dependencies, 8)).toEqual(COUNTS.map(() => 1500))
  })

  it('lists a CleanUp file once, and counts it in each shard that runs its set-up', () => {
    const api = names('api', 4)
    const dependencies = [...star('db', api), { dependant: 'drop', prerequisite: 'db', type: 'CleanUp' }]
    expect(splitShards([...api, 'db', 'drop', ...names('x', 4)], dependencies, 2)).toEqual([
      ['api0', 'api1', 'api2', 'api3', 'db', 'drop'],
      names('x', 4),
    ])
    expect(splitShards([...api, 'db', 'drop'], dependencies, 2)).toEqual([
      ['api0', 'api1', 'db', 'drop'],
      ['api2', 'api3'],
    ])
  })

  it('balances weights, of tied files too', () => {
    const weights = { slow: 60, db: 10, api: 40, a: 20, b: 20, c: 15 }
    expect(splitShards(Object.keys(weights), [needs('api', 'db')], 3, (name) => weights[name])).toEqual([
      ['slow'],
      ['api', 'db'],
      ['a', 'b', 'c'],
    ])
  })

  it('keeps the heaviest of 8 shards within 1.1 times the best, for 200 files with a long tail', () => {
    const weight = fc.double({ min: 0.001, max: 1, noNaN: true }).map((roll) => Math.round(100 / roll ** 0.8))
    fc.assert(
      fc.property(fc.array(weight, { minLength: 200, maxLength: 200 }), (weights) => {
        const sumOf = (files: string[]): number => files.reduce((sum, file) => sum + weights[Number(file)], 0)
        const files = names('', weights.length)
        const heaviest = Math.max(...splitShards(files, [], 8, (file) => sumOf([file])).map(sumOf))
        expect(heaviest).toBeLessThanOrEqual(1.1 * Math.max(sumOf(files) / 8, ...weights))
      }),
      { ...RUNS, numRuns: 100 },
    )
  })

  it.each([0, -1, 1.5, Number.NaN])('refuses %d shards', (count) => {
    expect(() => splitShards(['a'], [], count)).toThrow(RangeError)
  })
})

describe('for any suite and 1 to 8 shards', () => {
  // The last three names are not among the files. Ties favour the first names, which makes hubs.
  const suite = fc.integer({ min: 1, max: 30 }).chain((size) => {
    const all = names('f', size + 3)
    const name = fc.oneof(fc.constantFrom(...all), fc.constantFrom(...all.slice(0, 2)))
    const dependency = fc.record({
      dependant: name,
      prerequisite: name,
      type: fc.constantFrom('AllSucceed', 'AllFinish'),
    })
    return fc.record({
      files: fc.constant(all.slice(0, size)),
      dependencies: fc.array(dependency, { maxLength: 40, size: 'max' }),
    })
  })

  it('runs everything, repeats only what it must, and keeps every tie', () => {
    let spread = 0
    const check = (files: string[], dependencies: ShardEdge[], count: number): void => {
      const shards = splitShards(files, dependencies, count)
      const runs = shards.map((whole) => running(whole, dependencies))
      const everything = running(files, dependencies)
      const live = dependencies.filter(
        (dependency) =>
          dependency.dependant !== dependency.prerequisite &&
          everything.has(dependency.dependant) &&
          everything.has(dependency.prerequisite),
      )
      const cleanUps = live.filter((dependency) => !pulls(dependency) && files.includes(dependency.dependant))
      const isCleanUp = (file: string): boolean => cleanUps.some((dependency) => dependency.dependant === file)
      const isPulled = (file: string): boolean =>
        live.some((dependency) => pulls(dependency) && dependency.prerequisite === file)
      const repeated = [...everything].filter((file) => runs.filter((run) => run.has(file)).length > 1)
      if (repeated.length > 0) spread++

      expect(shards).toHaveLength(count)
      expect(new Set(shards.flat())).toEqual(new Set(files))
      expect(repeated.filter((file) => !isCleanUp(file) && !isPulled(file))).toEqual([])
      const listedOnce = shards.flat().filter((file) => !isCleanUp(file))
      expect(new Set(listedOnce).size).toBe(listedOnce.length)
      for (const [index, run] of runs.entries()) {
        expect(
          live.filter(
            (dependency) => pulls(dependency) && run.has(dependency.dependant) && !run.has(dependency.prerequisite),
          ),
        ).toEqual([])
        const due = cleanUps
          .filter((dependency) => run.has(dependency.prerequisite))
          .map((dependency) => dependency.dependant)
        expect(new Set(shards[index].filter(isCleanUp))).toEqual(new Set(due))
      }
      const bothWays = live.flatMap((dependency) => [
        needs(dependency.dependant, dependency.prerequisite),
        needs(dependency.prerequisite, dependency.dependant),
      ])
      const torn = files.filter((file) => {
        const tied = [...running([file], bothWays)]
        const touched = runs.filter((run) => tied.some((other) => run.has(other)))
        return tied.length <= Math.ceil(everything.size / count) && touched.length > 1
      })
      expect(torn).toEqual([])
    }
    fc.assert(
      fc.property(suite, ({ files, dependencies }) => {
        for (const count of COUNTS) check(files, dependencies, count)
      }),
      RUNS,
    )
    expect(spread).toBeGreaterThan(RUNS.numRuns)
  })

  it('does not depend on the order of its arguments, or on repeats in them', () => {
    const shuffled = <Item>(items: Item[]) => fc.shuffledSubarray(items, { minLength: items.length })
    const twice = suite.chain(({ files, dependencies }) =>
      fc.tuple(
        fc.constant({ files, dependencies }),
        shuffled(files),
        shuffled([...dependencies, ...dependencies.slice(0, 3)]),
      ),
    )
    fc.assert(
      fc.property(twice, ([first, files, dependencies]) => {
        for (const count of COUNTS) {
          expect(splitShards(files, dependencies, count)).toEqual(splitShards(first.files, first.dependencies, count))
        }
      }),
      RUNS,
    )
  })
})
