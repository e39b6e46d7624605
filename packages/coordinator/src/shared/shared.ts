import type { Requests, WorkerCalls } from '@aftertaste/core/protocol'
import { LockTable } from '@aftertaste/core/schedule'
import type { Settings } from '../settings/types.ts'
import { SharedResources } from './resources.ts'
import { TerminalLock } from './terminal-lock.ts'

type Calls = Pick<WorkerCalls, 'lock' | 'unlock' | 'resource' | 'takeTerminal' | 'returnTerminal'>

/** What the files of a run share: locks, resources and the terminal. */
export class Shared {
  readonly resources: SharedResources
  readonly terminal: TerminalLock
  private readonly locks: LockTable

  constructor(root: string, settings: Settings) {
    this.locks = new LockTable(settings.locks)
    this.resources = new SharedResources(root, settings.resources)
    this.terminal = new TerminalLock(settings.allowStdin)
  }

  /**
   * The calls for one worker's connection. `end` frees every claim, held or waiting, so a dead worker keeps no lock.
   */
  serve(): { calls: Calls; end(): void } {
    const claims = new Map<number | 'terminal', (() => void)[]>()
    const claim = (
      key: number | 'terminal',
      make: (grant: () => void) => () => void,
    ): Promise<ReturnType<Requests['lock']>> =>
      new Promise((resolve) => claims.set(key, [...(claims.get(key) ?? []), make(() => resolve(null))]))
    const free = (key: number | 'terminal'): null => {
      claims.get(key)?.shift()?.()
      return null
    }
    return {
      calls: {
        lock: (ticket, names) => claim(ticket, (grant) => this.locks.claim(names, grant)),
        unlock: free,
        resource: (name) => this.resources.acquire(name),
        takeTerminal: () => claim('terminal', (grant) => this.terminal.claim(grant)),
        returnTerminal: () => free('terminal'),
      },
      end() {
        // Last first, so that freeing one claim does not grant another of the same connection.
        for (const release of [...claims.values()].flat().reverse()) release()
        claims.clear()
      },
    }
  }
}
