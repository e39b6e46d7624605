import { processWide } from '../util/process-wide.ts'

/** Lines that a reporter keeps redrawing. */
export interface LiveStatus {
  /** Erases them. They are not drawn again until the result is called. */
  hide(): () => void
}

/** Has `status` hidden whenever a test has the terminal, until the result is called. */
export function addLiveStatus(status: LiveStatus): () => void {
  statuses().add(status)
  return () => void statuses().delete(status)
}

/** The result shows them again. */
export function hideLiveStatuses(): () => void {
  const shows = [...statuses()].map((status) => status.hide())
  return () => {
    for (const show of shows) show()
  }
}

function statuses(): Set<LiveStatus> {
  return processWide('statuses', () => new Set())
}
