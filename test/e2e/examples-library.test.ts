import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { startProcess } from '../harness/index.ts'

describe.each(['vitest', 'jest'])('the %s library example', (host) => {
  const cwd = join(CHECKOUT, 'examples', host)

  async function outputOf(...args: string[]): Promise<string> {
    const { exitCode, output } = await startProcess('npm', ['run', 'library', '--', ...args], { cwd }).done
    expect(exitCode, output).toBe(0)
    return output
  }

  it('pulls in the migration, one seed and the clean-up', async () => {
    const output = await outputOf('-t', 'titles')
    expect(output).toMatch(/Tests:? .*\b4 passed/)
    expect(output).toContain('2 tests pulled in as prerequisites.\n1 test pulled in as a clean-up.')
    expect(existsSync(join(cwd, '.data'))).toBe(false)
  })

  it('passes whole, and cleans up', async () => {
    expect(await outputOf('--maxWorkers=3')).toMatch(/Tests:? +9 passed/)
    expect(existsSync(join(cwd, '.data'))).toBe(false)
  })
})
