import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { startProcess } from '../harness/index.ts'

const CHAIN = ['signs up', 'places an order', 'refunds the order']

describe.each(['vitest', 'jest'])('the %s example', (host) => {
  /** The names of the tests that passed, as the host's verbose reporter lists them. */
  async function passedIn(script: string): Promise<string[]> {
    const { exitCode, output } = await startProcess('npm', ['run', script], { cwd: join(CHECKOUT, 'examples', host) })
      .done
    expect(exitCode, output).toBe(0)
    return [...output.matchAll(/✓ (?:.* > )?(.+?)(?: \(?\d+ ?ms\)?)?$/gm)].map(([, name]) => name ?? '')
  }

  it('passes whole', async () => {
    const others = [
      'lists the products',
      'refuses a second refund',
      'refuses an email that is taken',
      'closes the account',
    ]
    expect((await passedIn('test')).sort()).toEqual([...CHAIN, ...others].sort())
  })

  it('pulls in the prerequisites of its pattern, and their clean-up', async () => {
    expect((await passedIn('start')).sort()).toEqual([...CHAIN, 'closes the account'].sort())
  })
})
