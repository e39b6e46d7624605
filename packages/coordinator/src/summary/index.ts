export { noMatchError } from './no-match.ts'
export { coloured, summaryText } from './print.ts'
export { summarize } from './summary.ts'
