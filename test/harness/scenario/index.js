// What the tests of a scenario call. All state is in files, so it is shared by every worker of a run.
const { appendFileSync, readFileSync } = require('node:fs')
const { join } = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')

const POLL_MILLISECONDS = 5
const PATIENCE_MILLISECONDS = 20_000

/** There is no test file in an environment or a runner. */
function testFile() {
  if (!process.env.JEST_WORKER_ID) return globalThis.__vitest_worker__?.filepath
  return globalThis[Symbol.for('$$jest-matchers-object')]?.state.testPath
}

function append(log, event) {
  appendFileSync(join(process.env.SCENARIO_LOGS, log), `${JSON.stringify({ file: testFile(), event })}\n`)
}

function read(log) {
  const lines = readFileSync(join(process.env.SCENARIO_LOGS, log), 'utf8').split('\n')
  return lines.slice(0, -1).map((line) => JSON.parse(line))
}

const count = (log, event) => read(log).filter((entry) => entry.event === event).length

async function until(isMet, what) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS
  while (!isMet()) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`)
    await sleep(POLL_MILLISECONDS)
  }
}

/** Adds `event` to the run's trace. */
exports.trace = (event) => append('trace', event)

/** Counts one load of the current test file. */
exports.loaded = () => append('loads', 'load')

/** Traces `<name> start` and `<name> end` around `body`, with a pause in which anything that may overlap can start. */
exports.span = async (name, body) => {
  append('trace', `${name} start`)
  try {
    await sleep(1)
    await body?.()
  } finally {
    append('trace', `${name} end`)
  }
}

/** Resolves once the trace holds `event`. */
exports.traced = (event) => until(() => count('trace', event) > 0, `"${event}" in the trace`)

/** Resolves once `parties` callers have come to `place`, which proves that they overlap. */
exports.meet = (place, parties = 2) => {
  append('meetings', place)
  return until(() => count('meetings', place) >= parties, `${parties} tests to meet at "${place}"`)
}

/** Traces `name`, and throws the first `failures` times that its file calls it with that name. */
exports.flaky = (name, failures) => {
  append('trace', name)
  const attempts = read('trace').filter(({ file, event }) => event === name && file === testFile()).length
  if (attempts <= failures) throw new Error(`${name} failed on attempt ${attempts}`)
}

exports.boom = (message = 'boom') => {
  throw new Error(message)
}

exports.forever = () => new Promise(() => {})

/** To use up time, never to prove an order. */
exports.sleep = (milliseconds) => sleep(milliseconds)
