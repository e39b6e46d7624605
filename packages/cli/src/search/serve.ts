import { once } from 'node:events'
import { makeRequest } from '@aftertaste/coordinator/command'
import type { ExperimentPlan } from '@aftertaste/coordinator/experiment'
import { endWithCommand, tellCommand } from '../host-process.ts'
import { run } from '../run.ts'
import { type LabEvent, type SearchCall, TEAR_DOWN } from './protocol.ts'

/** In milliseconds: how long the open files may run on once the command has stopped. After that, nothing is torn down. */
const LAST_TESTS = 3000

/** In the child process of a `HostLab`: becomes the host, and runs the experiments that it is sent. */
export async function serve(): Promise<void> {
  const [{ host, flags, args }] = (await once(process, 'message')) as [SearchCall]
  let give = (_?: ExperimentPlan): void => {}
  let isRunning = false
  process.on('message', (plan: ExperimentPlan) => {
    isRunning = true
    process.channel?.unref()
    give(plan)
  })
  // Only the wait for an experiment keeps the process alive. A host that refuses to run must be free to end.
  process.channel?.unref()
  endWithCommand(TEAR_DOWN, () => {
    give()
    setTimeout(() => isRunning && process.exit(1), LAST_TESTS).unref()
  })
  makeRequest({
    experimenter: {
      get isGone() {
        return !process.connected
      },
      next: (answer) =>
        new Promise((resolve) => {
          isRunning = false
          give = resolve
          process.channel?.ref()
          if (process.connected) tellCommand<LabEvent>({ type: 'answer', answer })
          else give()
        }),
      ended: (test, hasPassed) => tellCommand<LabEvent>({ type: 'ended', test, hasPassed }),
    },
  })
  await run(host, flags, { args, how: 'run' })
}
