import { AftertasteError } from '@aftertaste/core/errors'

export const SUPPORTED = 'The supported versions are Vitest 3.2, 4.1 and 5.'

/** The first minor version of each major one that is supported. */
const FIRST_MINOR: Record<number, number> = { 3: 2, 4: 1, 5: 0 }

export function majorOf({ version }: { version: string }): number {
  return Number.parseInt(version, 10)
}

export function isSupported(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number)
  return minor >= (FIRST_MINOR[major] ?? Number.POSITIVE_INFINITY)
}

export function checkVersion(version: string): void {
  if (!isSupported(version)) throw new AftertasteError(`aftertaste cannot work with Vitest ${version}. ${SUPPORTED}`)
}

export function unsupported(what: string): Error {
  return new AftertasteError(`aftertaste cannot work with this Vitest: ${what}. ${SUPPORTED}`)
}
