import type { WatchEvent } from '@aftertaste/coordinator/command'
import type { RunEvent } from '@aftertaste/coordinator/events'

/** Set in the process that is to become the host, which removes it before anything can inherit it. */
export const MARKER = 'AFTERTASTE_WATCH_HOST'

export type HostEvent = RunEvent | WatchEvent

/** How long the host gets to tear down before it is killed, in milliseconds. */
export const GRACE = 10_000
