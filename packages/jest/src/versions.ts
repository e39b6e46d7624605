import { Support } from '@aftertaste/core/model'

export const JEST: Support = new Support('Jest', ['29.7', '30'])
