import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { parsePattern, printPattern, syntaxOf } from '../src/pattern/pattern.ts'

const { paths, cases }: { paths: string[][]; cases: { pattern: string; selects: string }[] } = JSON.parse(
  readFileSync(new URL('../../../test/conformance/patterns.json', import.meta.url), 'utf8'),
)

it('selects what tasty and awk select', () => {
  const answers = cases.map(({ pattern }) => {
    const { matches } = parsePattern(pattern)
    return `${paths.map((path) => Number(matches({ path }))).join('')} ${pattern}`
  })
  expect(answers).toEqual(cases.map(({ pattern, selects }) => `${selects} ${pattern}`))
})

it('prints every case so that it parses back', () => {
  for (const { pattern } of cases) {
    const parsed = parsePattern(pattern)
    expect(syntaxOf(parsePattern(printPattern(parsed))), pattern).toEqual(syntaxOf(parsed))
  }
})
