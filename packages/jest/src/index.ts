export type { Config } from '@aftertaste/coordinator/settings'
export { withAftertaste } from './main/with-aftertaste.ts'
