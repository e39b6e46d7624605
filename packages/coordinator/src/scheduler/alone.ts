import type { TestFileState } from '../suite/test-file.ts'
import type { Peer } from './peer.ts'

interface AloneRequest {
  readonly testFile: TestFileState
  readonly peer: Peer
  grant(): void
}

/**
 * Lets one file at a time run while nothing else does. From the first request on, no file starts. The turn begins once
 * every other open file has ended or only waits. Only a message could end such a wait, so all messages to the others
 * are kept back until the turn is over.
 */
export class AloneTurns {
  private readonly peers = new Set<Peer>()
  private queue: AloneRequest[] = []
  private holder: Peer | undefined

  /** Whether a file has its turn, or waits for it. */
  get isDue(): boolean {
    return this.holder !== undefined || this.queue.length > 0
  }

  connect(peer: Peer): void {
    this.peers.add(peer)
    if (this.holder) peer.pause()
  }

  disconnect(peer: Peer): void {
    this.peers.delete(peer)
    this.end(peer)
  }

  ask(testFile: TestFileState, peer: Peer): Promise<null> {
    return new Promise((resolve) => this.queue.push({ testFile, peer, grant: () => resolve(null) }))
  }

  /** Ends the turn of `peer`, or its wait for one. */
  end(peer: Peer): void {
    this.queue = this.queue.filter((request) => request.peer !== peer)
    if (this.holder !== peer) return
    this.holder = undefined
    for (const other of this.peers) other.resume()
  }

  /** Begins the next turn if it can, and returns its file. `active` are the open files that are not known to wait. */
  serve(active: () => readonly TestFileState[]): TestFileState | undefined {
    const [next] = this.queue
    if (!next || this.holder) return undefined
    if (!active().every((testFile) => this.queue.some((request) => request.testFile === testFile))) return undefined
    this.queue.shift()
    this.holder = next.peer
    for (const other of this.peers) if (other !== next.peer) other.pause()
    next.grant()
    return next.testFile
  }
}
