import { otherVersionError } from '../version.ts'

export function loadHost(): never {
  throw otherVersionError('a declaration')
}
