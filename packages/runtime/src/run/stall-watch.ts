import { isTest, type Member, scopesAround } from '@aftertaste/core/model'
import { stallReport } from '@aftertaste/core/schedule'
import { AftertasteError } from '@aftertaste/core/util'
import { clearTimeout, now, setTimeout } from '../natives.ts'
import type { FilePlan } from '../plan/file-plan.ts'

export interface WatchedWait {
  /** The test or scope that is waiting. */
  readonly member: Member
  /** A sentence for the stall report: who waits for what. */
  describe(): string
  /** Whether a message from the coordinator could end the wait. */
  isRemote(): boolean
}

/**
 * Milliseconds between checks. A file has stalled if nothing is running, and nothing has changed since the last check.
 */
const INTERVAL = 500

/** In milliseconds: less waiting than this, in all, is not worth a note. */
const LEAST_NOTED = 100

/**
 * Detects a file in which tests wait and nothing runs. It fails those waits, or reports them to the coordinator if
 * another file could end one. Its timer runs only while something waits.
 */
export class StallWatch {
  private readonly plan: FilePlan
  private readonly open = new Set<Member>()
  private readonly waits = new Map<WatchedWait, (error: Error) => void>()
  private hasChanged = false
  private timer: unknown
  private stall: Error | undefined
  /** When the file began to do nothing but wait for other files. */
  private idleSince: number | undefined
  private waited = 0

  constructor(plan: FilePlan) {
    this.plan = plan
  }

  /** The host has reached a test or a scope. */
  opened(member: Member): void {
    this.open.add(member)
    this.hasChanged = true
  }

  closed(member: Member): void {
    this.open.delete(member)
    this.hasChanged = true
  }

  /** Waits for `end`, or rejects with the report of a stall. After one stall, every later wait rejects at once. */
  async until(end: Promise<unknown>, wait: WatchedWait): Promise<void> {
    if (this.stall) throw this.stall
    this.hasChanged = true
    this.timer ??= setTimeout(() => this.check(), INTERVAL)
    try {
      await new Promise((resolve, reject) => {
        this.waits.set(wait, reject)
        if (wait.isRemote() && !this.isRunning()) this.idleSince ??= now()
        end.then(resolve, reject)
      })
    } finally {
      this.hasChanged = true
      this.waits.delete(wait)
      this.endIdling()
      if (this.waits.size === 0) this.timer = void clearTimeout(this.timer)
    }
  }

  /** Notes the wait in the file's result, so that it does not count toward the file's duration. */
  private endIdling(): void {
    if (this.idleSince === undefined) return
    this.waited += now() - this.idleSince
    this.idleSince = undefined
    if (this.waited >= LEAST_NOTED) this.plan.note.waited = Math.round(this.waited)
  }

  private check(): void {
    this.timer = setTimeout(() => this.check(), INTERVAL)
    const { hasChanged } = this
    this.hasChanged = false
    if (hasChanged || this.isRunning()) return
    const waits = [...this.waits.keys()]
    const lines = waits.map((wait) => wait.describe())
    if (waits.some((wait) => wait.isRemote())) {
      void this.plan.connect().then(
        (client) => client.tellWaiting(lines),
        () => {},
      )
      return
    }
    this.stall = new AftertasteError(stallReport(lines))
    for (const reject of this.waits.values()) reject(this.stall)
  }

  /** An open scope with nothing open inside it is running its hooks. */
  private isRunning(): boolean {
    const waiting = new Set([...this.waits.keys()].map(({ member }) => member))
    const outer = new Set<Member>([...this.open].flatMap((member) => scopesAround(member)))
    return [...this.open].some((member) => !waiting.has(member) && (isTest(member) || !outer.has(member)))
  }
}
