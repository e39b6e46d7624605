import type { FileName } from '../../model/index.ts'

/** Why a plan cannot be honoured. */
export interface Problem {
  readonly message: string
  /** The declaration at fault, as `file:line:column`. */
  readonly site?: string | undefined
  /** The files that must fail. */
  readonly files: readonly FileName[]
}
