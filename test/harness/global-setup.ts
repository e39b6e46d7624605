import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { CHECKOUT } from './hosts.ts'

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the checkout that holds every project of this test run, and the built package. */
    scratch: string
  }
}

/** Copies the built package once, so that a build during the run cannot change what is being tested. */
export default function setUp(project: TestProject): () => void {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'e2e-')))
  for (const name of ['package.json', 'dist']) {
    const from = join(CHECKOUT, name)
    if (existsSync(from)) cpSync(from, join(scratch, 'aftertaste', name), { recursive: true })
  }
  project.provide('scratch', scratch)
  return () => rmSync(scratch, { recursive: true, force: true })
}
