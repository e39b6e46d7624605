import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { growth, report, scaled } from '../benchmark.ts'

const SIZES = [2 * scaled(5000), 20 * scaled(5000)]

function planOnce(shape: string, size: number): { milliseconds: number; megabytes: number } {
  const args = ['--expose-gc', join(import.meta.dirname, '../plan-once.js'), shape, String(size)]
  const result = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))
  expect(result.tests).toBe(size)
  return result
}

it.each(['chain', 'after', 'wide'])('planning %s', (shape) =>
  report(`planning, ${shape}`, () => growth(SIZES, 'tests', (size) => planOnce(shape, size))),
)
