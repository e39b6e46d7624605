// Decides when each test may start, who holds each lock, and which shard runs each file. It runs nothing itself.
export { type LockRequest, type LockSlots, LockTable, type Release } from './lock-table.ts'
export { splitShards } from './shards/split.ts'
export { stallReport } from './stall.ts'
export { waitingStatus, withheldStatus } from './status.ts'
export { type Outcome, type Settlement, Tracker, type TrackerListener, type Withheld } from './tracker.ts'
