import fc from 'fast-check'
import { expect } from 'vitest'
import { forEachHost, type Host, type Run } from '../harness/index.ts'
import { disorderIn, overlapsIn, selectedOf, startedOf } from '../simulation/tidy-model.ts'
import { tidyDraw, tidySuite } from '../simulation/tidy-suites.ts'
import { outcomesOf } from './checks.ts'
import { dice } from './random-suite.ts'

const SEED = Number(process.env.SOAK_SEED ?? 1)
const SUITES = Number(process.env.SOAK_SUITES ?? 500) / 2
const BATCH = 6
const SELECTIONS = ['everything', 'pattern', '-t', 'paths', 'shards', 'bail', 'last-failed']
const SHARDS = [1, 2, 3]
const DEADLINE_MILLISECONDS = 120_000

const namesOf = (tests) => [...tests].map(({ name }) => name).sort()

function eventsOf({ trace }: Run) {
  const slotsOf = (name) => JSON.parse(trace.find((line) => line.startsWith(`${name} slots`))?.split(' ')[2] ?? '{}')
  return trace
    .map((line) => line.split(' '))
    .filter(([, is]) => is !== 'slots')
    .map(([name, is]) => ({ name, is, slots: slotsOf(name) }))
}

/** The flags of each run, and the tests that they match together. */
function commandsFor(host: Host, selection: string, tests) {
  const chosen = [tests[0], ...tests.slice(1).filter(({ isMatched }) => isMatched)]
  const files = [...new Set(tests.map(({ file }) => file))].filter((_, at) => at % 2 === 0)
  const flags = {
    pattern: [['-p', chosen.map(({ name }) => `$NF == "${name}"`).join(' || ')]],
    '-t': [['-t', namesOf(chosen).join('|')]],
    paths: [files],
    shards: SHARDS.map((index) => [`--shard=${index}/${SHARDS.length}`]),
    bail: [[host.bail]],
  }
  const matched = { pattern: chosen, '-t': chosen, paths: tests.filter(({ file }) => files.includes(file)) }
  return { commands: flags[selection] ?? [[]], matched: matched[selection] ?? tests }
}

async function soak(host: Host, { suites, selection, workers, isConcurrent }): Promise<void> {
  const tests = suites.flatMap((suite) => suite.tests)
  const project = host.project(
    Object.assign({}, ...suites.map((suite) => suite.sources(isConcurrent ? 'it.concurrent' : 'it'))),
    {
      config: {
        rules: suites.flatMap(({ rules }) => rules),
        locks: Object.assign({}, ...suites.map(({ capacities }) => capacities)),
      },
    },
  )

  /** Returns the tests that started. */
  async function runSafely(args: string[]) {
    const run = await project.run({ cli: true, args, workers, deadline: DEADLINE_MILLISECONDS })
    const events = eventsOf(run)
    const started = tests.filter((test) => events.some(({ name }) => name === test.name))
    const wrongs = [...overlapsIn(tests, events), ...suites.flatMap((suite) => disorderIn(suite.tests, events))]
    const shown = suites.filter((suite) => suite.tests.some(({ name }) => wrongs[0]?.startsWith(name)))
    expect(wrongs, `${run.output}\n${shown.map((suite) => fc.stringify(suite))}`).toEqual([])
    expect(run.output).not.toMatch(
      /Nothing is running that|found no way to run|^These |^The host selected|did not run/m,
    )
    expect(run.exitCode, run.output).toBe(started.some(({ fails }) => fails) ? 1 : 0)
    expect(Object.keys(outcomesOf(run))).toEqual(expect.arrayContaining(namesOf(started)))
    expect(await project.leftovers()).toEqual([])
    return started
  }

  const { commands, matched } = commandsFor(host, selection, tests)
  const started = new Set()
  for (const args of commands) for (const test of await runSafely(args)) started.add(test)
  const expected = startedOf(selectedOf(tests, matched))
  if (selection === 'bail') expect(namesOf(expected)).toEqual(expect.arrayContaining(namesOf(started)))
  // A clean-up whose set-up is blocked in one shard may be alone in another, and then runs.
  else if (selection === 'shards') expect(namesOf(started)).toEqual(expect.arrayContaining(namesOf(expected)))
  else expect(namesOf(started)).toEqual(namesOf(expected))
  if (selection !== 'last-failed') return
  const failed = expected.filter(({ fails }) => fails)
  expect(namesOf(await runSafely(['--last-failed']))).toEqual(expect.arrayContaining(namesOf(failed)))
}

const draws = fc.sample(tidyDraw, { seed: SEED, numRuns: Math.ceil(SUITES / BATCH) * BATCH })

for (let number = 0; number < draws.length / BATCH; number++) {
  const below = dice(`${SEED} clean-ups ${number}`)
  const batch = {
    suites: draws.slice(number * BATCH, (number + 1) * BATCH).map((draw, at) => tidySuite(draw, `s${at}`)),
    selection: SELECTIONS[number % SELECTIONS.length],
    workers: [1, 2, 4][below(3)],
    isConcurrent: below(2) === 0,
  }
  const title = `seed ${SEED}, clean-ups ${number + 1}: ${batch.selection}, ${batch.workers} at a time`
  forEachHost(title, (host) => soak(host, batch))
}
