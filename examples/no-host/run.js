// A test runner with neither Vitest nor Jest. Each argument is a pattern.
import assert from 'node:assert/strict'
import { foldTree, launch, plan } from 'aftertaste/core'

const test = (name, body) => ({ kind: 'test', name, data: body })
const cart = []

const tree = [
  {
    kind: 'group',
    name: 'checkout',
    order: 'AllSucceed',
    children: [
      test('adds an item', () => cart.push({ name: 'tea', price: 4 })),
      test('pays', () => assert.ok(!process.env.DECLINE, 'the card was declined')),
      test('ships', () => assert.equal(cart.length, 1)),
    ],
  },
  {
    kind: 'block',
    after: { type: 'CleanUp', target: 'checkout' },
    children: [test('empties the cart', () => cart.splice(0))],
  },
]

const planned = plan(tree, { patterns: process.argv.slice(2) })
if (planned.ok) {
  const results = await launch(planned, ({ data: body }) => body(), { concurrency: 2 })
  for (const { test, status, error } of results) {
    const note = error?.message ?? status.reason ?? (test.pulledIn && 'pulled in')
    console.log(`${status.outcome.padEnd(7)} ${test.path.join(' > ')}${note ? ` (${note})` : ''}`)
    if (status.outcome === 'failed') process.exitCode = 1
  }
  console.log(`${results.length} of ${foldTree(tree, { test: (node) => node }).length} tests selected`)
} else {
  for (const { message } of planned.errors) console.error(message)
  process.exitCode = 1
}
