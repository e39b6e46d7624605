import { join } from 'node:path'
import { expect, it } from 'vitest'
import { runExample } from '../harness/examples.ts'
import { CHECKOUT } from '../harness/hosts.ts'
import { forEachHost, startProcess } from '../harness/index.ts'

async function runIn(example: string, args: string[], env: Record<string, string> = {}) {
  const { exitCode, stdout } = await startProcess(process.execPath, args, {
    cwd: join(CHECKOUT, 'examples', example),
    env,
  }).done
  return { exitCode, lines: stdout.trimEnd().split('\n') }
}

it('the example with no host selects, pulls in and blocks', async () => {
  expect(await runIn('no-host', ['run.js', 'pays'])).toEqual({
    exitCode: 0,
    lines: [
      'passed  checkout > adds an item (pulled in)',
      'passed  checkout > pays',
      'passed  empties the cart (pulled in)',
      '3 of 4 tests selected',
    ],
  })
  expect(await runIn('no-host', ['run.js'], { DECLINE: '1' })).toEqual({
    exitCode: 1,
    lines: [
      'passed  checkout > adds an item',
      'failed  checkout > pays (the card was declined)',
      'blocked checkout > ships (blocked by checkout > pays)',
      'passed  empties the cart',
      '4 of 4 tests selected',
    ],
  })
})

forEachHost('the custom UI shows a run', async (host) => {
  const { exitCode, stdout } = await runExample(host, 'custom-ui', { env: { LOSE_A_PART: '1' } })
  expect({ exitCode, lines: stdout.trimEnd().split('\n') }).toEqual({
    exitCode: 1,
    lines: [
      'release > uploads    waits for its turn',
      'release > verifies   waits for release > uploads',
      'release > announces  waits for release > verifies',
      'release > uploads    runs',
      'release > uploads    [#####     ] app.js',
      'release > uploads    [##########] app.css',
      'release > uploads    passed',
      'release > verifies   runs',
      'release > verifies   failed',
      'release > announces  blocked by release > verifies',
    ],
  })
})
