export type { Config } from '@aftertaste/coordinator/settings/index'
export { aftertaste } from './main/plugin.ts'
