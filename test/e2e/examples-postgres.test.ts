import { expect } from 'vitest'
import { runExample } from '../harness/examples.ts'
import { forEachHost } from '../harness/index.ts'

forEachHost('the PostgreSQL example passes', async (host) => {
  const packages = ['pg', '@electric-sql/pglite', '@electric-sql/pglite-socket']
  const { exitCode, output } = await runExample(host, 'postgres', { packages })
  expect(output).toMatch(/Tests:? +10 passed(, 10 total| \(10\))/)
  expect(exitCode).toBe(0)
})
