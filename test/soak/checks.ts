import { expect } from 'vitest'
import type { Outcome, Run } from '../harness/index.ts'
import type { Batch } from './batch.ts'
import { expectationOf, type Promises, promisesOf } from './model.ts'

interface Modelled extends Promises {
  name: string
  /** `undefined` if it is not selected. */
  outcome: Outcome | undefined
  /** Whether a fault may change its outcome. */
  isAtRisk: boolean
  /** Whether it fails, or is a fault's own, once it is selected. */
  isBad: boolean
}

export function modelOf({ suites, faults }: Batch): Modelled[] {
  return suites.flatMap((suite) => {
    const expectation = expectationOf(suite)
    const fault = faults.get(suite.id)
    return [...promisesOf(suite)].map(([name, promises]) => {
      const outcome = 'outcomes' in expectation ? expectation.outcomes[name] : undefined
      const isFaulty =
        fault?.kind === 'kills its worker'
          ? fault.test === name && outcome !== 'blocked'
          : fault?.file === promises.file
      const isAtRisk = fault !== undefined && (promises.hangsOn.includes(fault.file) || !promises.isMatched)
      return {
        ...promises,
        name,
        outcome,
        isAtRisk,
        isBad: outcome === 'failed' || (isFaulty && outcome !== undefined),
      }
    })
  })
}

/** By the test's own name, leaving out those that were not selected. */
export function outcomesOf(run: Run): Record<string, Outcome> {
  const reported = Object.entries(run.outcomes).filter(([, outcome]) => outcome !== 'skipped')
  return Object.fromEntries(reported.map(([path, outcome]) => [path.split('.').at(-1), outcome]))
}

/** What must hold of any run: no test ran twice, unselected, without its prerequisites or out of order. */
export function expectSafe(model: Modelled[], run: Run): void {
  const at = (name: string, event: string): number => run.trace.indexOf(`${name} ${event}`)
  const byName = new Map(model.map((test) => [test.name, test]))
  const wrongs = model
    .filter(({ name }) => at(name, 'start') >= 0)
    .flatMap(({ name, outcome, needs, follows }) => [
      ...(run.trace.lastIndexOf(`${name} start`) > at(name, 'start') ? [`${name} ran twice`] : []),
      ...(outcome === undefined || outcome === 'blocked'
        ? [`${name} ran, though it is ${outcome ?? 'not selected'}`]
        : []),
      ...needs
        .filter((need) => at(need, 'end') < 0 || byName.get(need)?.isBad)
        .map((need) => `${name} ran without ${need}`),
      ...follows
        .filter((other) => Math.max(at(other, 'start'), at(other, 'end')) > at(name, 'start'))
        .map((other) => `${name} did not wait for ${other}`),
    ])
  expect(wrongs, run.output).toEqual([])
  // Each of these is the last line of defence, and nothing that is drawn here should reach it.
  expect(run.output).not.toMatch(
    /Nothing is running that|found no way to run|^These (?:tests|files) |^The host selected/m,
  )
}

/** For the runs that together should have run every selected test, such as all the shards. */
export function expectComplete(model: Modelled[], runs: Run[]): void {
  const reports = runs.map(outcomesOf)
  const sure = model.filter(({ isAtRisk }) => !isAtRisk)
  const got = sure.map(({ name }) => [name, [...new Set(reports.flatMap((report) => report[name] ?? []))]])
  expect(got, runs.map(({ output }) => output).join('\n')).toEqual(
    sure.map(({ name, outcome }) => [name, outcome ? [outcome] : []]),
  )
}

/** A run passes only if every selected test ran to its end, and must pass if nothing is wrong. */
export function expectVerdict(batch: Batch, model: Modelled[], runs: Run[]): void {
  const isGreen = runs.every(({ exitCode }) => exitCode === 0)
  const output = runs.map((run) => run.output).join('\n')
  if (model.some(({ isBad }) => isBad)) expect(isGreen, output).toBe(false)
  // A broken file with nothing selected fails the run if it is loaded.
  else if (batch.faults.size === 0) expect(isGreen, output).toBe(true)
  const ended = new Set(runs.flatMap(({ trace }) => trace))
  if (isGreen) expect(model.filter(({ name, outcome }) => outcome && !ended.has(`${name} end`))).toEqual([])
}
