export type { DependencyType, Selector } from '@aftertaste/core/tree'
export { after } from './after.ts'
export { type Handle, inOrderGroup, sequentialGroup } from './groups.ts'
export { reportProgress } from './progress.ts'
