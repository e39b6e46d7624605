import { isTest, type Member, nameOfFile, type Scope, scopesAround, type Test } from '@aftertaste/core/model'
import type { FilePlan } from '../plan/file-plan.ts'
import type { LockScope } from '../plan/lock-scopes.ts'
import type { FileTracker } from './file-tracker.ts'

interface Hold {
  readonly lockScope: LockScope
  readonly ticket: number
  /** Tests that are running, and scopes whose last hooks are. */
  readonly busy: Set<Member>
  grant: Promise<unknown> | undefined
  /** The zone's tests before this one are over. */
  cursor: number
  /** The stretch that the locks were taken for. */
  segment: number | undefined
}

/**
 * Takes and gives back the locks of a file's zones. Locks are kept only while the zone runs something, or its next test
 * is ready and comes next in the file. So a holder never waits for anything outside, and no wait for a lock is endless.
 */
export class Locks {
  private readonly plan: FilePlan
  private readonly tracker: FileTracker
  private readonly holds: ReadonlyMap<Member, Hold>
  /** Equal for tests of one zone between which the file runs no test outside it. */
  private readonly segments = new Map<Test, number>()

  constructor(plan: FilePlan, tracker: FileTracker) {
    this.plan = plan
    this.tracker = tracker
    const hold = (lockScope: LockScope, ticket: number): Hold => ({
      lockScope,
      ticket,
      busy: new Set(),
      grant: undefined,
      cursor: 0,
      segment: undefined,
    })
    this.holds = new Map(plan.lockScopes.map((lockScope, ticket) => [lockScope.scope, hold(lockScope, ticket)]))
    let previous: Hold | undefined
    let segment = 0
    for (const test of plan.lockScopes.length > 0 ? plan.testsIn(plan.indexedFile.root) : []) {
      if (this.holdOf(test) !== previous) segment++
      previous = this.holdOf(test)
      this.segments.set(test, segment)
    }
  }

  /** Before `member` runs a test or a hook. `test` is the one that it is about to start with. */
  take(member: Member, test: Test): Promise<unknown> | undefined {
    const hold = this.holdOf(member)
    if (!hold) return undefined
    if (isTest(member)) hold.busy.add(member)
    hold.segment = this.segments.get(test)
    return this.acquire(hold, member)
  }

  /** When the host passes over withheld tests, which may bring it to the `afterAll` of an open scope. */
  takeToClose(member: Member): Promise<unknown> | undefined {
    const hold = this.holdOf(member)
    return hold && this.markClosing(hold, member) ? this.acquire(hold, member) : undefined
  }

  /** After a test has ended, or a scope has been left. */
  done(member: Member): void {
    const hold = this.holdOf(member)
    if (!hold) return
    hold.busy.delete(member)
    this.markClosing(hold, member)
    if (!hold.grant || hold.busy.size > 0) return
    const next = this.nextOf(hold)
    if (next && this.tracker.isReady(next) && this.segments.get(next) === hold.segment) return
    hold.grant = undefined
    void this.plan.connect().then(
      (client) => client.tell('unlock', hold.ticket),
      () => {},
    )
  }

  /** Tests that were over are going to run again. */
  rewind(): void {
    for (const hold of this.holds.values()) {
      hold.cursor = 0
      for (const member of hold.busy) if (!isTest(member) && this.tracker.hasTestsLeft(member)) hold.busy.delete(member)
    }
  }

  private acquire(hold: Hold, member: Member): Promise<unknown> {
    const names = [...hold.lockScope.names]
    hold.grant ??= this.plan.connect().then((client) => client.ask('lock', hold.ticket, names))
    const describe = (): string => `${nameOfFile(this.plan.indexedFile)} waits for the lock ${names.join(', ')}.`
    return this.tracker.stalls.until(hold.grant, { member, describe, isRemote: () => true })
  }

  private markClosing(hold: Hold, member: Member): boolean {
    const around = [...(isTest(member) ? [] : [member]), ...scopesAround(member)]
    const isClosing = (scope: Scope): boolean => this.tracker.isOpen(scope) && !this.tracker.hasTestsLeft(scope)
    const closing = around.slice(0, around.indexOf(hold.lockScope.scope) + 1).filter(isClosing)
    for (const scope of closing) hold.busy.add(scope)
    return closing.length > 0
  }

  private nextOf(hold: Hold): Test | undefined {
    const tests = this.plan.testsIn(hold.lockScope.scope)
    while (hold.cursor < tests.length && this.tracker.isOver(tests[hold.cursor] as Test)) hold.cursor++
    return tests[hold.cursor]
  }

  private holdOf(member: Member): Hold | undefined {
    for (let at: Member | undefined = member; at && this.holds.size > 0; at = at.parent) {
      if (this.holds.has(at)) return this.holds.get(at)
    }
    return undefined
  }
}
