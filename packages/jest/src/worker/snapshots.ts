import type { Expect } from './circus.ts'

/** An older Jest takes the hinted snapshots of a skipped test for obsolete, and `-u` would delete them. */
export function keepHintedSnapshots(expect: Expect): void {
  const { snapshotState } = expect.getState()
  const mark = snapshotState.markSnapshotsAsCheckedForTest.bind(snapshotState)
  snapshotState.markSnapshotsAsCheckedForTest = (name) => {
    mark(name)
    for (const key of snapshotState.getUncheckedKeys()) if (key.startsWith(`${name}: `)) mark(key.replace(/ \d+$/, ''))
  }
}
