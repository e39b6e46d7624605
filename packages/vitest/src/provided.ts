import type { WorkerConfig } from '@aftertaste/core/protocol'

/** The key under which the main process `provide`s a project's workers with what they need. */
export const PROVIDED = 'aftertaste'

export interface Provided {
  readonly workerConfig: WorkerConfig
  /** The runner that the project had before ours. */
  readonly runner: string | undefined
}
