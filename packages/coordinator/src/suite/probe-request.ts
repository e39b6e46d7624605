import type { TestFileState } from './test-file.ts'

/** Files to load without running them, where each load can change the list. */
export interface ProbeRequest {
  /** It may take as long as the suite is large, so it is called again only when its files are used up. */
  list(): readonly TestFileState[]
  /** Whether the rest of the list may no longer be needed, now that this file has been loaded or has failed. */
  isEndedBy?(testFile: TestFileState): boolean
}
