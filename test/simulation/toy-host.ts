import { setImmediate as tick } from 'node:timers/promises'
import { listen } from '@aftertaste/coordinator/server'
import { Shared } from '@aftertaste/coordinator/shared'
import { Conductor } from '@aftertaste/coordinator/suite/conductor'
import { Feed } from '@aftertaste/coordinator/suite/feed'
import { Suite } from '@aftertaste/coordinator/suite/suite'
import { switchboard } from '@aftertaste/coordinator/suite/switchboard'
import { isTest, listFile } from '@aftertaste/core/listing'
import { FileRun } from '@aftertaste/runtime/file-run'
import { stretchesOf } from '@aftertaste/runtime/stretches'
import { Visit } from '@aftertaste/runtime/visit'

/**
 * Runs `files` under the real coordinator and runtime, over the real socket, with a host that is a few lines long.
 * A file is `{ tree, sketch, wanted }`. A test node may have `fails`, or `kills` to take its worker down.
 */
export async function simulate(files, { workers, roll, locks = {}, events = [] }) {
  const refusals = new Map()
  const settings = { patterns: [], deps: true, rules: [], lastFailed: false, locks, resources: {} }
  const named = ({ tree }) => ({ file: tree.file, project: '', path: `/${Math.random()}/${tree.file}`, filter: {} })
  const byName = (name) => files.find(({ tree }) => tree.file === name.file)
  const hints = { mayLink: () => true, sketch: (name) => byName(name).sketch }
  const suite = new Suite(settings, hints, async () => [])
  for (const file of files) suite.add(named(file)).wanted = file.wanted
  const feed = new Feed(undefined)
  const conductor = new Conductor(suite, feed, () => 1)
  const server = await listen(switchboard(suite, conductor, feed, new Shared('/', settings)))
  const briefing = { root: '/', ...settings, address: server.address, coordinated: true }
  const dawdle = async () => {
    for (let left = roll(3); left > 0; left--) await tick()
  }

  /** Resolves with false if the worker died. */
  async function runTest(run, test) {
    const { name, fails, kills } = test.node
    const { type } = await run.admit(test)
    if (type !== 'run') {
      events.push({ name, is: type })
      await run.end(test, 'failed')
      return true
    }
    events.push({ name, is: 'started' })
    await dawdle()
    events.push({ name, is: fails || kills ? 'failed' : 'passed' })
    if (!kills) await run.end(test, fails ? 'failed' : 'passed')
    return !kills
  }

  /** One piece of a scope at a time, as in Jest. */
  async function runScope(run, scope, tests) {
    await run.enter(scope, tests)
    for (const { child, tests: inside } of stretchesOf(scope, tests)) {
      if (!(await (isTest(child) ? runTest(run, child) : runScope(run, child, inside)))) return false
    }
    if (!run.progress.hasTestsLeft(scope)) await run.leave(scope, false)
    return true
  }

  const runTests = (plan) => runScope(new FileRun(plan), plan.listing.root, plan.testsIn(plan.listing.root))

  async function runFile(name) {
    const { tree } = byName(name)
    const listing = listFile(tree)
    const visit = new Visit({ file: name.file, project: '' }, briefing)
    await dawdle()
    const decision = await visit.decide({ tree, listing, hostOrder: listing.tests, chosen: new Set(listing.tests) })
    if (decision.type === 'run') await runTests(decision.plan)
    if (decision.type === 'refuse') refusals.set(name.file, decision.errors[0].message)
    await visit.close()
    await dawdle()
    return { file: name.file, project: '', broken: decision.type === 'refuse', tests: [] }
  }

  try {
    await conductor.run({ workers: () => workers, start: (names) => names.map(runFile) }, {})
  } finally {
    server.close()
  }
  return { events, refusals, problems: conductor.problems, loads: suite.entries.map((entry) => entry.loads) }
}
