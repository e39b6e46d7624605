import { setImmediate as tick } from 'node:timers/promises'
import { rpcHandlers } from '@aftertaste/coordinator/rpc/handlers'
import { listen } from '@aftertaste/coordinator/rpc/server'
import { RunEmitter } from '@aftertaste/coordinator/scheduler/emitter'
import { FileScheduler } from '@aftertaste/coordinator/scheduler/scheduler'
import { Shared } from '@aftertaste/coordinator/shared/shared'
import { Suite } from '@aftertaste/coordinator/suite/suite'
import { indexFile, isTest } from '@aftertaste/core/model/indexed-file'
import { FileSession } from '@aftertaste/runtime/plan/file-session'
import { segmentsOf } from '@aftertaste/runtime/plan/segments'
import { FileRun } from '@aftertaste/runtime/run/file-run'

const INTERESTS = { true: 'wanted', false: 'unwanted', skipped: 'skipped' }
let simulations = 0

/** Gives the coordinator a worker's messages one at a time, in order, as a busy machine may. */
function oneByOne({ calls, ended }, dawdle) {
  let last = Promise.resolve()
  const inTurn =
    (call) =>
    (...args) => {
      const turn = last.then(dawdle)
      const result = turn.then(() => call(...args))
      last = turn.then(tick)
      return result
    }
  return {
    calls: Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, inTurn(call)])),
    ended: inTurn(ended),
  }
}

/**
 * Runs `files` under the real coordinator and runtime, over the real socket, with a host that is a few lines long.
 *
 * A file is `{ tree, sketch, wanted }`, and may have a `stage`, a `pool`, a `duration`, `showsCleanUp`, or `isBroken` if
 * it does not load.
 * `wanted` may be `'skipped'`. A test node may have `fails`, or `kills` to take its worker down. With `bail`, the first
 * failure stops the run. With `isLaggy`, messages that were sent together arrive apart.
 */
export async function simulate(files, { workers, roll, locks = {}, events = [], keepsOrder = false, ...given }) {
  const refusals = new Map()
  const { patterns = [], deps = true, rules = [], bail = false, isLaggy = false } = given
  const settings = {
    patterns: patterns.map((text) => ({ text })),
    deps,
    rules,
    lastFailed: false,
    locks,
    resources: {},
  }
  // The suite remembers by path which files have surprised it, for as long as the process lives.
  const folder = `/${++simulations}`
  const named = ({ tree: { file }, stage }) => ({ file, project: '', path: `${folder}/${file}`, filter: {}, stage })
  const filesByName = new Map(files.map((file) => [file.tree.file, file]))
  const byName = (name) => filesByName.get(name.file)
  const showsCleanUp = (name) => byName(name).showsCleanUp ?? false
  const hints = {
    scan: async () => {},
    mayDepend: () => true,
    mayUse: (name, feature) => feature === 'cleanUp' && showsCleanUp(name),
    mayCleanUpOthers: showsCleanUp,
    sketch: (name) => byName(name).sketch,
  }
  const suite = new Suite(settings, hints, async () => suite.files)
  for (const file of files) suite.add(named(file)).setInterest(INTERESTS[file.wanted])
  await suite.findCleanUps(false)
  const emitter = new RunEmitter(undefined)
  const scheduler = new FileScheduler(suite, emitter, keepsOrder ? undefined : ({ file }) => byName(file).duration ?? 1)
  const dawdle = async () => {
    for (let left = roll(3); left > 0; left--) await tick()
  }
  const accept = rpcHandlers(suite, scheduler, emitter, new Shared('/', settings))
  const server = await listen(isLaggy ? (peer) => oneByOne(accept(peer), dawdle) : accept)
  const workerConfig = { root: '/', ...settings, patterns, address: server.address, coordinated: true }

  /** Resolves with false if the worker died. */
  async function runTest(run, test) {
    const { name, fails, kills } = test.node
    const { type } = await run.admit(test)
    if (type !== 'run') {
      events.push({ name, is: type })
      await run.end(test, 'failed')
      return true
    }
    events.push({ name, is: 'started', ...(run.locks.covers(test) && { slots: run.locks.slotsOf(test) }) })
    await dawdle()
    events.push({ name, is: fails || kills ? 'failed' : 'passed' })
    if (fails && bail) run.bail()
    if (!kills) await run.end(test, fails ? 'failed' : 'passed')
    return !kills
  }

  /** One piece of a scope at a time, as in Jest. */
  async function runScope(run, selection, tests) {
    await run.enter(selection, tests)
    for (const { child, tests: inside } of segmentsOf(selection, tests)) {
      if (!(await (isTest(child) ? runTest(run, child) : runScope(run, child, inside)))) return false
    }
    if (run.tracker.hasTestsLeft(selection)) run.pause(selection)
    else await run.leave(selection, false)
    return true
  }

  const runTests = (plan) => runScope(new FileRun(plan), plan.indexedFile.root, plan.testsIn(plan.indexedFile.root))

  async function runFile(name) {
    const { tree, isBroken } = byName(name)
    if (isBroken) return dawdle().then(() => ({ file: name.file, project: '', broken: true, tests: [] }))
    const indexedFile = indexFile(tree)
    const session = new FileSession({ file: name.file, project: '' }, workerConfig)
    await dawdle()
    const decision = await session.decide({
      tree,
      indexedFile,
      hostOrder: indexedFile.tests,
      isKeptByHost: () => true,
    })
    if (decision.type === 'run') await runTests(decision.plan)
    if (decision.type === 'refuse') refusals.set(name.file, decision.errors[0].message)
    await session.close()
    await dawdle()
    return { file: name.file, project: '', broken: decision.type === 'refuse', tests: [] }
  }

  const open = new Set()
  let mostOpen = 0
  function start(names, mode) {
    if (mode === 'single' && open.size >= workers) throw new Error('A file was started with no worker free.')
    for (const name of names) open.add(name)
    mostOpen = Math.max(mostOpen, open.size)
    return names.map((name) => runFile(name).finally(() => open.delete(name)))
  }

  try {
    await scheduler.run({ workers: () => workers, poolOf: (name) => byName(name).pool, start }, {})
  } finally {
    server.close()
  }
  return {
    suite,
    events,
    refusals,
    mostOpen,
    problems: scheduler.problems,
    loads: suite.testFiles.map((testFile) => testFile.loads),
  }
}
