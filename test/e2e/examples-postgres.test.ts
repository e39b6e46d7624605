import { join } from 'node:path'
import { expect, it } from 'vitest'
import { CHECKOUT, DIALECTS, HOST_VERSIONS } from '../harness/hosts.ts'
import { startProcess } from '../harness/index.ts'

it.each(HOST_VERSIONS)('the PostgreSQL example passes on $label', async ({ name, folder, node }) => {
  const { bin, runArgs } = DIALECTS[name]
  const { exitCode, output } = await startProcess(node, [join(folder, bin), ...runArgs, '--maxWorkers=2'], {
    cwd: join(CHECKOUT, 'examples/postgres'),
  }).done
  expect(output).toMatch(/Tests:? +5 passed(, 5 total| \(5\))/)
  expect(exitCode).toBe(0)
})
