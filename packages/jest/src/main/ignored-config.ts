import { writeSync } from 'node:fs'
import type { Config } from '@aftertaste/coordinator/settings'
import { processWide } from '@aftertaste/coordinator/util'
import { AftertasteError } from '@aftertaste/core/util'
import { handovers } from '../handover.ts'

const JEST_COMMAND = /[\\/](?:\.bin[\\/]jest|jest(?:-cli)?[\\/]bin[\\/]jest\.js)$/
const RUNS_NOTHING = /^--(?:show-?config|clear-?cache)\b/i
const IGNORED = 'The rules and pattern given to withAftertaste() had no effect, as aftertaste is not the testSequencer'

/**
 * Throws or warns if the rules and pattern would be ignored because Jest uses another sequencer. No other code of ours
 * runs in that case, so the check is made as the config loads.
 */
export function guardAgainstIgnoring(config: Config | undefined): void {
  const [, command = '', ...args] = process.argv
  if (!(config?.rules?.length || config?.pattern?.length) || handovers().isTaken || !JEST_COMMAND.test(command)) return
  if (
    args.some((arg) => /^--test-?sequencer\b/i.test(arg)) &&
    !args.some((arg) => arg.includes('aftertaste/jest/sequencer'))
  ) {
    throw new AftertasteError(
      '--testSequencer takes the place of aftertaste, whose rules and pattern would be ignored. ' +
        'Name the sequencer in the config that withAftertaste() wraps, or pass the flag to `npx aftertaste`.',
    )
  }
  // Another config may import this one only to reuse a part of it, so this is a warning and not an error.
  processWide('jest.guard', () =>
    process.on('exit', (code) => {
      if (code !== 0 || handovers().isTaken || args.some((arg) => RUNS_NOTHING.test(arg))) return
      writeSync(2, `Warning: ${IGNORED} of the root config. Wrap that config too.\n`)
    }),
  )
}
