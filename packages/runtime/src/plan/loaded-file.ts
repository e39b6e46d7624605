import type { DeclaredFile, IndexedFile, Test } from '@aftertaste/core/model'

export interface LoadedFile {
  readonly tree: DeclaredFile
  readonly indexedFile: IndexedFile
  readonly hostOrder: readonly Test[]
  /** Whether the host's own filters keep the test. */
  readonly isKeptByHost: (test: Test) => boolean
}
