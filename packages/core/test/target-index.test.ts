import fc from 'fast-check'
import { expect, it } from 'vitest'
import { indexFile } from '../src/model/indexed-file.ts'
import { parsePattern } from '../src/pattern/pattern.ts'
import { quoteLiteral, quoteString } from '../src/pattern/quote.ts'
import { dependencyGraph } from '../src/plan/dependencies.ts'
import { TargetIndex } from '../src/plan/target-index.ts'

const word = fc.string({ unit: fc.constantFrom('a', 'b', '.', ' ', '7', 'e\u0301', 'é', '😀'), maxLength: 4 })
const field = fc.constantFrom('$0', '$1', '$2', '$3', '$NF')

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    word.map(quoteLiteral),
    fc.tuple(field, fc.constantFrom('==', '!='), word.map(quoteString)).map((parts) => parts.join(' ')),
    fc.tuple(word.map(quoteString), field).map((sides) => sides.join(' == ')),
    fc.tuple(field, fc.constantFrom('~', '!~'), word.map(quoteLiteral)).map((parts) => parts.join(' ')),
    field.map((each) => `${each} == 7`),
    fc.tuple(tie('expression'), fc.constantFrom('&&', '||'), tie('expression')).map((parts) => `(${parts.join(' ')})`),
  ),
}))
const plain = fc
  .array(fc.constantFrom('a', 'b', 'ab', 'é'), { minLength: 1, maxLength: 3 })
  .map((words) => words.join(' > '))

const nodeOf = ([name, ...rest]) =>
  rest.length === 0 ? { kind: 'test', name } : { kind: 'group', name, children: [nodeOf(rest)] }
const listingOf = (children) => indexFile({ kind: 'file', file: 'a.test.ts', children })

it('a target finds through the index exactly what it finds by trying every test', () => {
  const paths = fc.array(fc.array(word, { minLength: 1, maxLength: 3 }), { maxLength: 40, size: 'max' })
  fc.assert(
    fc.property(paths, fc.array(fc.oneof(expression, plain), { minLength: 1 }), (given, texts) => {
      const { tests } = listingOf(given.map(nodeOf))
      const patterns = texts.map((text) => parsePattern(text))
      const index = new TargetIndex(tests)
      for (const pattern of patterns) {
        const found = (index.candidates(pattern, patterns) ?? tests).filter(pattern.matches)
        expect(found.map(({ position }) => position)).toEqual(
          tests.filter(pattern.matches).map(({ position }) => position),
        )
      }
    }),
    { seed: 20261221, numRuns: 1000 },
  )
})

it.each([
  (at) => `case ${at}.`,
  (at) => `/case ${at}./`,
  (at) => `$NF == "case ${at}."`,
  (at) => `/case/ && $1 ~ /${at}./ && $1 == "case ${at}."`,
  (at) => `/case ${at}./ || $1 == "none"`,
])('a chain of 2,000 targets of form %# is tried on one test each', (targetOf) => {
  const block = (_, at) => ({
    kind: 'block',
    after: { type: 'AllSucceed', target: targetOf(at + 1) },
    children: [{ kind: 'test', name: `case ${at}.` }],
  })
  let tries = 0
  const judge = (pattern, test) => {
    tries++
    return pattern.matches(test) ? 'yes' : 'no'
  }
  const indexedFile = listingOf([...Array.from({ length: 2000 }, block), { kind: 'test', name: 'case 2000.' }])
  const { graph, dependencies } = dependencyGraph([indexedFile], [], judge)
  expect(dependencies.map((dependency) => graph.joinOf(dependency).needs.length)).toEqual(dependencies.map(() => 1))
  expect(tries).toBe(2000)
})
