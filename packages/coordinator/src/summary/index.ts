// What is printed after a run: failures, what they blocked, and the commands that rerun them.
export { writeJobSummary } from './job-summary.ts'
export { isWrapper } from './launch.ts'
export { noMatchError } from './no-match.ts'
export { coloured, summaryText } from './print.ts'
export { shellOf } from './shell.ts'
export { summarize } from './summary.ts'
