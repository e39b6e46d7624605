export type { Config } from '@aftertaste/coordinator/settings'
export { aftertaste } from './main/plugin.ts'
