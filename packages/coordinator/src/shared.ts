import { LockTable } from '@aftertaste/core/lock-table'
import type { Requests } from '@aftertaste/core/protocol'
import { Resources } from './resources/index.ts'
import type { Handler } from './server.ts'
import type { Settings } from './settings/index.ts'
import { TerminalDesk } from './terminal/desk.ts'

type Calls = Pick<Handler['calls'], 'lock' | 'unlock' | 'resource' | 'takeTerminal' | 'returnTerminal'>

/** What the files of a run share: locks, resources and the terminal. */
export class Shared {
  readonly resources: Resources
  readonly terminal: TerminalDesk
  private readonly locks: LockTable

  constructor(root: string, settings: Settings) {
    this.locks = new LockTable(settings.locks)
    this.resources = new Resources(root, settings.resources)
    this.terminal = new TerminalDesk(settings.allowStdin)
  }

  /** For one connection. `end` frees all that it holds or waits for, so a dead worker keeps nothing. */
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
