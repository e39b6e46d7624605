export type { Config } from '@aftertaste/coordinator/settings/index'
export { withAftertaste } from './main/with-aftertaste.ts'
