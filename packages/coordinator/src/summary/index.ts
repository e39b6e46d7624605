// What is printed after a run: failures, what they blocked, and the commands that rerun them.
export { writeJobSummary } from './job-summary.ts'
export { currentLaunch, isWrapper } from './launch.ts'
export { noMatchError } from './no-match.ts'
export { coloured, summaryText } from './print.ts'
export { patternFor } from './rerun-pattern.ts'
export { shellOf } from './shell.ts'
export { show, summarize } from './summary.ts'
