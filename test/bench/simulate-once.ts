// Usage, once it is bundled: node --expose-gc simulate-once.js <shape> <files>
// Prints the milliseconds that a run on the toy host takes, and the megabytes that the coordinator holds at its end.
import { SHAPES } from '../simulation/shapes.ts'
import { simulate } from '../simulation/toy-host.ts'

const [shape, size] = process.argv.slice(2)
const { files, tests = files.length, ...options } = SHAPES[shape](Number(size))
const used = () => {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}
const before = used()
const start = performance.now()
const { suite, events, problems } = await simulate(files, { ...options, workers: 8, roll: () => 0 })
const milliseconds = performance.now() - start
const megabytes = (used() - before) / 2 ** 20
const isComplete = events.filter(({ is }) => is === 'passed').length === tests && problems.length === 0
console.log(JSON.stringify({ milliseconds, megabytes, isComplete, files: suite.size }))
