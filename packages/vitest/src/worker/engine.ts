export { Survey } from '@aftertaste/runtime/survey'
export { Visit } from '@aftertaste/runtime/visit'
export { Execution } from './execution.ts'
export { applySelection } from './modes.ts'
