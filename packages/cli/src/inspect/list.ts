import { type Flag, type SettingSource, SWITCH, takeFlags } from '@aftertaste/coordinator/settings'
import { describeMarks, nameOfFile } from '@aftertaste/core/model'
import { visible } from '@aftertaste/core/util'
import type { Host } from '../hosts.ts'
import { alwaysSkipped } from './always-skipped.ts'
import { inspectSuite } from './load.ts'
import { marksOf } from './marks.ts'

const JSON_FLAG: Flag = { key: 'json', flag: 'json', kind: SWITCH, help: 'Print a JSON array.' }

/** Prints the tests that a run with the same arguments would run or block. */
export async function list(host: Host, flags: SettingSource, args: readonly string[]): Promise<void> {
  const { flags: own, rest } = takeFlags(args, { options: [JSON_FLAG] })
  const asJson = SWITCH.read(own.json ?? [])
  await inspectSuite(host, flags, rest, (suite) => {
    const skipped = alwaysSkipped(suite)
    const tests = suite.order
      .filter((test) => !skipped.has(test))
      .map((test) => ({
        project: test.project,
        file: test.file,
        path: test.path,
        pulledIn: suite.selection.pulledIn.has(test),
        ...marksOf(test, suite.graph, suite.inspection.settings.rules),
      }))
    const lines = asJson
      ? [`[${tests.map((test) => `\n  ${JSON.stringify(test)}`).join(',')}${tests.length > 0 ? '\n' : ''}]`]
      : tests.map((test) => {
          const notes = [...(test.pulledIn ? ['pulled in'] : []), ...describeMarks(test)]
          return visible(
            [nameOfFile(test), ...test.path].join(' > ') + (notes.length > 0 ? ` (${notes.join(', ')})` : ''),
          )
        })
    if (lines.length > 0) console.log(lines.join('\n'))
  })
}
