export { type Hint, type Pattern, PatternError, parsePattern, printPattern, type Subject } from './pattern/index.ts'
