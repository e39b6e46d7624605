import { takeFlags } from '@aftertaste/coordinator/settings/flags'
import { SWITCH } from '@aftertaste/coordinator/settings/kinds'
import type { Flag } from '@aftertaste/coordinator/settings/options'
import type { Source } from '@aftertaste/coordinator/settings/types'
import { nameOfFile } from '@aftertaste/core/names'
import { visible } from '@aftertaste/core/pattern/display'
import type { Host } from '../hosts.ts'
import { foregone } from './foregone.ts'
import { inspectSuite } from './load.ts'

const JSON_FLAG: Flag = { key: 'json', flag: 'json', kind: SWITCH, help: 'Print a JSON array.' }

/** Prints the tests that a run with the same arguments would run or block. */
export async function list(host: Host, flags: Source, args: readonly string[]): Promise<void> {
  const { flags: own, rest } = takeFlags(args, { options: [JSON_FLAG] })
  const asJson = SWITCH.read(own.json ?? [])
  await inspectSuite(host, flags, rest, (suite) => {
    const skipped = foregone(suite)
    const tests = suite.order
      .filter((test) => !skipped.has(test))
      .map((test) => ({
        project: test.project,
        file: test.file,
        path: test.path,
        pulledIn: suite.selection.pulledIn.has(test),
      }))
    const lines = asJson
      ? [`[${tests.map((test) => `\n  ${JSON.stringify(test)}`).join(',')}${tests.length > 0 ? '\n' : ''}]`]
      : tests.map(
          (test) => visible([nameOfFile(test), ...test.path].join(' > ')) + (test.pulledIn ? ' (pulled in)' : ''),
        )
    if (lines.length > 0) console.log(lines.join('\n'))
  })
}
