import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { type Comparison, report, scaled, sideBySide } from '../benchmark.ts'

const SIZES = [2 * scaled(5000), 20 * scaled(5000)]
const ROUNDS = 3
const GOAL = 12

/** In a fresh process, as in a real run. */
function planOnce(shape: string, size: number): { milliseconds: number; megabytes: number } {
  const args = ['--expose-gc', join(import.meta.dirname, '../plan-once.js'), shape, String(size)]
  const result = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
  expect(result.tests).toBe(size)
  return result
}

async function measure(shape: string): Promise<Comparison[]> {
  const megabytes: number[] = []
  const measures = SIZES.map((size, at) => async () => {
    const result = planOnce(shape, size)
    megabytes[at] = result.megabytes
    return result.milliseconds
  })
  const compare = ([small, large]: number[]): Comparison => ({
    baseline: { label: `${SIZES[0]} tests`, amount: small },
    rows: [{ label: `${SIZES[1]} tests`, amount: large, goal: GOAL }],
  })
  return [compare(await sideBySide(ROUNDS, measures)), { ...compare(megabytes), unit: 'MB' }]
}

it.each(['chain', 'after', 'wide'])('planning %s', (shape) => report(`planning, ${shape}`, () => measure(shape)))
