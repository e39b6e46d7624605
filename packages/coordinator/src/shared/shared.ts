import type { Settings } from '../settings/types.ts'
import { SharedResources } from './resources.ts'
import { TerminalLock } from './terminal-lock.ts'

/** What the files of a run share outside the scheduler: resources and the terminal. */
export class Shared {
  readonly resources: SharedResources
  readonly terminal: TerminalLock

  constructor(root: string, settings: Settings) {
    this.resources = new SharedResources(root, settings.resources)
    this.terminal = new TerminalLock(settings.allowStdin)
  }
}
