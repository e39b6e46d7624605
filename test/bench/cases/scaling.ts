import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { build } from 'rolldown'
import { beforeAll, expect, inject, it } from 'vitest'
import { CHECKOUT } from '../../harness/hosts.ts'
import { SHAPES } from '../../simulation/shapes.ts'
import { growth, report, scaled } from '../benchmark.ts'

const SIZES = [2 * scaled(1000), 20 * scaled(1000)]
const script = join(inject('scratch'), 'simulate-once.mjs')

beforeAll(async () => {
  const alias = Object.fromEntries(
    ['core', 'reader', 'runtime', 'coordinator'].map((name) => [
      `@aftertaste/${name}`,
      join(CHECKOUT, 'packages', name, 'src'),
    ]),
  )
  const input = join(import.meta.dirname, '../simulate-once.ts')
  await build({ input, platform: 'node', resolve: { alias }, output: { file: script, codeSplitting: false } })
})

function simulateOnce(shape: string, size: number): { milliseconds: number; megabytes: number } {
  const result = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', script, shape, String(size)], { encoding: 'utf8' }),
  )
  expect(result).toMatchObject({ isComplete: true, files: size })
  return result
}

it.each(Object.keys(SHAPES))('scaling: %s', (shape) =>
  report(`scaling, ${shape}`, () => growth(SIZES, 'files', (size) => simulateOnce(shape, size))),
)
