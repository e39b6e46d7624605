// A UI that prints a line for each change of status. It knows nothing of the host.
const BAR_WIDTH = 10

const nameOf = (test) => test.path.join(' > ').replace(/\p{Cc}/gu, ' ')

function describe(status) {
  if (status.state === 'done') return status.blockedBy ? `blocked by ${nameOf(status.blockedBy)}` : status.outcome
  if (status.state === 'waiting') return `waits for ${status.waitingFor.map(nameOf).join(', ') || 'its turn'}`
  if (!status.progress) return 'runs'
  const { text, fraction = 0 } = status.progress
  return `[${'#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH)}] ${text}`
}

/** @param {import('aftertaste/core').StatusEvent} event */
exports.onStatus = ({ test, status }) => {
  process.stdout.write(`${nameOf(test).padEnd(20)} ${describe(status)}\n`)
}
