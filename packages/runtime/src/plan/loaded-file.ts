import type { DeclaredFile, IndexedFile, Test } from '@aftertaste/core/model'

export interface LoadedFile {
  readonly tree: DeclaredFile
  readonly indexedFile: IndexedFile
  readonly hostOrder: readonly Test[]
  /** Whether an experiment has replaced `hostOrder`, so that no group may be left to the host's own order. */
  readonly isReordered?: boolean
  /** Whether the host's own filters keep the test. */
  readonly isKeptByHost: (test: Test) => boolean
}
