import { processWide } from '../util/process-wide.ts'

/** Lines that a reporter keeps redrawing. */
export interface LiveStatus {
  /** Erases the lines. They are not drawn again until the returned function is called. */
  hide(): () => void
}

/** Registers `status` to be hidden whenever a test has the terminal. Returns a function that unregisters it. */
export function addLiveStatus(status: LiveStatus): () => void {
  statuses().add(status)
  return () => void statuses().delete(status)
}

/** Returns a function that shows the statuses again. */
export function hideLiveStatuses(): () => void {
  const shows = [...statuses()].map((status) => status.hide())
  return () => {
    for (const show of shows) show()
  }
}

function statuses(): Set<LiveStatus> {
  return processWide('statuses', () => new Set())
}
