export { History } from './history.ts'
export type { LastResult } from './last-run.ts'
