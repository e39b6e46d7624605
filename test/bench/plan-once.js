// Usage: node --expose-gc plan-once.js <shape> <tests>. Prints the milliseconds and megabytes that planning takes.
import { plan } from '../../dist/core.js'

const test = (at) => ({ kind: 'test', name: `case ${at}.` })
const tests = (count, from = 0) => Array.from({ length: count }, (_, at) => test(from + at))
const chain = (children) => ({ kind: 'group', name: 'all', order: 'AllSucceed', children })
const step = (name, children) => ({ kind: 'group', name, children })
const link = (_, at) => ({
  kind: 'block',
  after: { type: 'AllSucceed', target: `case ${at + 1}.` },
  children: [test(at)],
})

const SHAPES = {
  chain: (size) => chain(tests(size)),
  after: (size) => step('all', [...Array.from({ length: size - 1 }, link), test(size - 1)]),
  wide: (size) => chain([step('first', tests(size / 2)), step('second', tests(size / 2, size / 2))]),
}

const [shape, size] = process.argv.slice(2)
const tree = SHAPES[shape](Number(size))
const used = () => {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}
const before = used()
const start = performance.now()
const planned = plan(tree)
const milliseconds = performance.now() - start
const megabytes = (used() - before) / 2 ** 20
console.log(JSON.stringify({ milliseconds, megabytes, tests: planned.tests.length }))
