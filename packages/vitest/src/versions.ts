import { Support } from '@aftertaste/core/support'

export const VITEST: Support = new Support('Vitest', ['3.2', '4', '5'])
