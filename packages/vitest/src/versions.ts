import { Support } from '@aftertaste/core/model'

export const VITEST: Support = new Support('Vitest', ['3.2', '4', '5'])
