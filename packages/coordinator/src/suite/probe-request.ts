import type { TestFileState } from './test-file.ts'

/** A request to load files without running them. Each load can change the list. */
export interface ProbeRequest {
  /** This can take time in proportion to the suite, so it is called again only once every listed file has started. */
  list(): readonly TestFileState[]
  /** Whether loading `testFile`, or its failure, may have made the rest of the list unnecessary. */
  isEndedBy?(testFile: TestFileState): boolean
}
