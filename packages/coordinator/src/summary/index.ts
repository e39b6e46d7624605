// What is printed after a run: failures, what they blocked, and the commands that rerun them.
export { noMatchError } from './no-match.ts'
export { coloured, summaryText } from './print.ts'
export { summarize } from './summary.ts'
