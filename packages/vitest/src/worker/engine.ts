export { planFile } from '@aftertaste/runtime/file-plan'
export { Survey } from '@aftertaste/runtime/survey'
export { Execution } from './execution.ts'
export { applySelection } from './modes.ts'
