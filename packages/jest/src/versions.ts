import { Support } from '@aftertaste/core/support'

export const JEST: Support = new Support('Jest', ['29.7', '30'])
