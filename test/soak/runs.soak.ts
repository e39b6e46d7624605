import { expect, it } from 'vitest'
import { suites as known } from '../conformance/suites.ts'
import { forEachHost, type Host, type Project, type Run } from '../harness/index.ts'
import { type Batch, mended, randomBatch, sourcesOf } from './batch.ts'
import { expectComplete, expectSafe, expectVerdict, modelOf, outcomesOf } from './checks.ts'
import { expectationOf } from './model.ts'

const SEED = Number(process.env.SOAK_SEED ?? 1)
const SUITES = Number(process.env.SOAK_SUITES ?? 500)
const BATCH = 10
const SHARDS = [1, 2, 3]
const DEADLINE_MILLISECONDS = 120_000

it('the model agrees with every conformance suite', () => {
  for (const suite of known) {
    const modelled = expectationOf(suite)
    if ('error' in suite.expect) expect(modelled, suite.id).toEqual(suite.expect)
    else {
      const { outcomes, before } = suite.expect
      const ordered = before.filter((pair) => pair.every((test) => test in outcomes))
      expect(modelled, suite.id).toEqual({ outcomes, before: expect.arrayContaining(ordered) })
    }
  }
})

async function runSafely(project: Project, batch: Batch, args: string[]): Promise<Run> {
  const { pattern, workers } = batch
  const all = [...args, ...(pattern ? ['--pattern', pattern] : [])]
  const run = await project.run({ cli: true, args: all, workers, deadline: DEADLINE_MILLISECONDS })
  expect(await project.leftovers()).toEqual([])
  expectSafe(modelOf(batch), run)
  return run
}

async function soak(host: Host, drawn: Batch): Promise<void> {
  // Vitest 3.2 does not survive a killed worker, with or without aftertaste.
  const faults = [...drawn.faults].filter(([, { kind }]) => kind !== 'kills its worker' || !host.is('vitest-3'))
  const batch = { ...drawn, faults: new Map(faults) }
  // With a limit on memory, Jest never decides by itself to run in its main process.
  const hostConfig = host.name === 'jest' && batch.workers > 1 ? { workerIdleMemoryLimit: '4GB' } : {}
  const project = host.project(sourcesOf(batch), { hostConfig })
  const model = modelOf(batch)
  const { selection } = batch
  const commands =
    selection === 'shards'
      ? SHARDS.map((index) => [`--shard=${index}/${SHARDS.length}`])
      : [selection === 'bail' ? [host.bail] : []]
  const runs: Run[] = []
  for (const args of commands) runs.push(await runSafely(project, batch, args))
  expectVerdict(batch, model, runs)
  const [first] = runs as [Run]
  if (selection !== 'bail' || first.exitCode === 0) expectComplete(model, runs)

  if (selection === 'last-failed') {
    const again = await runSafely(project, batch, ['--last-failed'])
    expect(again.exitCode, again.output).toBe(first.exitCode)
  }
  if (selection !== 'last-failed, mended') return
  const fixed = mended(batch)
  project.write(sourcesOf(fixed))
  const again = await runSafely(project, fixed, ['--last-failed'])
  const before = outcomesOf(first)
  const owed = model.filter(({ name, isMatched }) => isMatched && before[name] !== 'passed')
  expect(outcomesOf(again), again.output).toMatchObject(Object.fromEntries(owed.map(({ name }) => [name, 'passed'])))
  expect(again.exitCode, again.output).toBe(0)
}

const batches = Array.from({ length: Math.ceil(SUITES / BATCH) }, (_, number) => randomBatch(SEED, number, BATCH))

for (const batch of batches) forEachHost(batch.title, (host) => soak(host, batch))

const suites = batches.flatMap((batch) => batch.suites)
const faults = batches.flatMap((batch) => [...batch.faults.values()])
const kills = faults.filter(({ kind }) => kind === 'kills its worker').length
console.log(
  `Seed ${SEED}: ${suites.length} suites, ${suites.filter(({ kind }) => kind === 'files-mutual').length} with mutual files, ` +
    `${suites.filter(({ pattern }) => pattern).length} with a pattern, ${faults.length - kills} with a broken file, ${kills} with a killed worker.`,
)
