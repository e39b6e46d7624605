import type { Hint } from './error.ts'
import type { Fault } from './fault.ts'
export function hintsFor(_text: string, fault: Fault): Hint[] {
  return fault.advice ? [{ label: fault.advice }] : []
}
