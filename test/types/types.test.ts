import { join } from 'node:path'
import { expect, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { startProcess } from '../harness/index.ts'

it('the built declarations infer step values and resources', async () => {
  const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc')
  const { exitCode, output } = await startProcess(process.execPath, [tsc], { cwd: import.meta.dirname }).done
  expect({ exitCode, output }).toEqual({ exitCode: 0, output: '' })
})
