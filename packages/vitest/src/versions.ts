import { Support } from '@aftertaste/core/support'

export const VITEST: Support = new Support('Vitest', { 3: 2, 4: 1, 5: 0 })

export function majorOf({ version }: { version: string }): number {
  return Number.parseInt(version, 10)
}
