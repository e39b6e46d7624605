import { expect } from 'vitest'
import { runExample } from '../harness/examples.ts'
import { forEachHost } from '../harness/index.ts'

forEachHost('the PostgreSQL example passes', async (host) => {
  const packages = ['pg', '@electric-sql/pglite', '@electric-sql/pglite-socket']
  const { exitCode, output } = await runExample(host, 'postgres', { packages, args: ['--maxWorkers=2'] })
  expect(output).toMatch(/Tests:? +5 passed(, 5 total| \(5\))/)
  expect(exitCode).toBe(0)
})
