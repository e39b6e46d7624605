import type { Files } from '../harness/index.ts'

export const TESTS_PER_FILE = 10

/** Files that declare nothing of ours. In every tenth, half of the tests come from `.each`. */
export function plainSuite(size: number): Files {
  const sourceOf = (file: number): string => {
    const fromTable = file % 10 === 9 ? TESTS_PER_FILE / 2 : 0
    const tests = Array.from(
      { length: TESTS_PER_FILE - fromTable },
      (_, at) => `it('handles case ${file}-${at}', () => { expect(${at} + 1).toBe(${at + 1}) })`,
    )
    const table = JSON.stringify(Array.from({ length: fromTable }, (_, at) => [at, at + 1]))
    const each = fromTable
      ? [`it.each(${table})('adds one to %i to make %i', (a, b) => { expect(a + 1).toBe(b) })`]
      : []
    return `describe('module ${file}', () => {\n${[...tests, ...each].join('\n')}\n})\n`
  }
  return Object.fromEntries(Array.from({ length: size }, (_, file) => [`tests/m${file}.test.ts`, sourceOf(file)]))
}
