import type { Expect } from './circus.ts'

/**
 * Keeps a skipped test's snapshots that have a hint. An older Jest counts them as obsolete, so `-u` would delete them.
 */
export function keepHintedSnapshots(expect: Expect): void {
  const { snapshotState } = expect.getState()
  const mark = snapshotState.markSnapshotsAsCheckedForTest.bind(snapshotState)
  snapshotState.markSnapshotsAsCheckedForTest = (name) => {
    mark(name)
    for (const key of snapshotState.getUncheckedKeys()) if (key.startsWith(`${name}: `)) mark(key.replace(/ \d+$/, ''))
  }
}
