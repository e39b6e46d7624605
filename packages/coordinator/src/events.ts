import type { FileName, Marks, StatusEvent } from '@aftertaste/core/model'
import type { HostName } from './host.ts'
import type { FileResult } from './results.ts'
import { processWide } from './util/process-wide.ts'

export type FileState =
  /** The file waits only for a worker, and for what `marks` says that the rules make it hold. */
  | { readonly state: 'queued'; readonly marks?: Marks | undefined }
  | { readonly state: 'waiting'; readonly waitingFor: readonly FileName[] }
  | { readonly state: 'loading' | 'running' }
  /** The file was loaded or expected, and turned out not to be needed. */
  | { readonly state: 'dropped' }

/** What happens in a run, as plain data. */
export type RunEvent =
  | { readonly type: 'start'; readonly host: HostName; readonly root: string; readonly hideSuccesses: boolean }
  | ({ readonly type: 'file'; readonly name: FileName } & FileState)
  /** For selected tests only. When a file starts to run, each of its tests is reported as waiting, in running order. */
  | ({ readonly type: 'status' } & StatusEvent)
  /** The host's own result, with every test of the file and its errors. */
  | { readonly type: 'result'; readonly result: FileResult }
  | { readonly type: 'end'; readonly failed: boolean; readonly text: string }

export type RunEventListener = (event: RunEvent) => void

/** Reporters and the command are other bundles than the adapter, so the listeners are kept on the process. */
export function runListeners(): ReadonlySet<RunEventListener> {
  return listeners()
}

/** Call before the host starts to run files. Returns a function that stops listening. */
export function listenToRuns(listener: RunEventListener): () => void {
  listeners().add(listener)
  return () => void listeners().delete(listener)
}

function listeners(): Set<RunEventListener> {
  return processWide('listeners', () => new Set())
}
