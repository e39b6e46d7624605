import type { CoordinatorEvents } from '@aftertaste/core/protocol'

/** A worker's connection, as the coordinator uses it. */
export interface Peer {
  /** How many messages have been sent to the worker. */
  readonly sent: number
  /** Whether the connection has ended. */
  readonly isGone: boolean
  hangUp(): void
  /** Keeps back every message to the worker until `resume`. They count as sent. */
  pause(): void
  resume(): void
  tell<Method extends keyof CoordinatorEvents>(method: Method, ...args: Parameters<CoordinatorEvents[Method]>): void
}
