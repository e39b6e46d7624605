import { constants } from 'node:os'
import { offerFlags, settingsFrom } from '@aftertaste/coordinator/settings'
import { SearchStopped } from '@aftertaste/search'
import { refuseWatching } from '../mistakes.ts'
import type { HostLab } from './host-lab.ts'
import { SearchProgress } from './progress.ts'
import type { SearchCall } from './protocol.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Throws for a mistake on the command line, before anything is reset or run. */
export function checkCall({ host, flags, args }: SearchCall): void {
  settingsFrom([flags])
  refuseWatching(host, args, 'This command starts its own runs.')
  // The commands that are printed take the project's own flags from there.
  offerFlags(flags)
}

/** The life of one search: its progress, Ctrl-C, and the end of the host. */
export class SearchRun {
  readonly lab: HostLab
  readonly progress: SearchProgress
  /** In milliseconds since 1970. */
  readonly startedAt = Date.now()
  /** Set once the user has interrupted it: the code to exit with. */
  exitCode: number | undefined

  constructor(lab: HostLab) {
    this.lab = lab
    this.progress = new SearchProgress(lab)
  }

  /** Resolves with what `work` does, once the host has ended. A first signal stops the lab, and a second the process. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    const interrupt = (signal: NodeJS.Signals): void => {
      // A package manager passes on a signal that the terminal has sent to us too.
      if (this.exitCode !== undefined && this.progress.elapsed - interruptedAt > 1000) process.exit(this.exitCode)
      if (this.exitCode === undefined) interruptedAt = this.progress.elapsed
      this.exitCode = 128 + constants.signals[signal]
      this.lab.stop()
      this.progress.show(() => ({ activity: 'Stopping' }))
    }
    let interruptedAt = 0
    for (const signal of SIGNALS) process.on(signal, interrupt)
    try {
      return await work()
    } finally {
      await this.lab.close()
      this.progress.close()
      for (const signal of SIGNALS) process.off(signal, interrupt)
    }
  }
}

/** `undefined` if the lab was stopped. */
export async function unlessStopped<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work
  } catch (error) {
    if (error instanceof SearchStopped) return undefined
    throw error
  }
}
