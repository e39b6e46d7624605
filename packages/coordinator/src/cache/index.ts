// What is kept between runs: each file's durations and failures, and its sketch.
export { History } from './history.ts'
export type { LastResult } from './last-run.ts'
