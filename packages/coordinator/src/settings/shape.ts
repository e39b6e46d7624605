export { isRecord } from '@aftertaste/core/shape'
