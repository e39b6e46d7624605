import { isTest, type Member, nameOfFile, type Scope, scopesAround, type Test } from '@aftertaste/core/model'
import type { FilePlan } from '../plan/file-plan.ts'
import type { LockScope } from '../plan/lock-scopes.ts'
import type { FileTracker } from './file-tracker.ts'

/** The state of one lock scope's locks. */
interface Hold {
  readonly lockScope: LockScope
  /** Identifies this lock scope in requests to the coordinator. */
  readonly ticket: number
  /** What needs the locks at present: running tests, and scopes that have only their `afterAll` hooks left. */
  readonly busy: Set<Member>
  /** The request for the locks. `undefined` while they are neither held nor asked for. */
  grant: Promise<unknown> | undefined
  /** An index into the lock scope's tests. All tests before it are over. */
  cursor: number
  /** The segment that the locks were taken for. */
  segment: number | undefined
}

/**
 * Takes and releases the locks of a file's lock scopes. Locks are kept only while their scope runs something, or while
 * its next test is ready and comes next in the file. So a holder never waits for anything outside its scope, and every
 * wait for a lock ends.
 */
export class Locks {
  private readonly plan: FilePlan
  private readonly tracker: FileTracker
  private readonly holds: ReadonlyMap<Member, Hold>
  /** Each test's segment number. Tests of one lock scope share a number if no test outside it runs between them. */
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

  /** Whether a lock must be held while `member` runs. */
  covers(member: Member): boolean {
    return this.holdOf(member) !== undefined
  }

  /** Call before `member` runs a test or a hook. `test` is the test that `member` starts with. */
  take(member: Member, test: Test): Promise<unknown> | undefined {
    const hold = this.holdOf(member)
    if (!hold) return undefined
    if (isTest(member)) hold.busy.add(member)
    hold.segment = this.segments.get(test)
    return this.acquire(hold, member)
  }

  /** Call as the host skips withheld tests. Takes the locks only if an open scope's `afterAll` is then due to run. */
  takeToClose(member: Member): Promise<unknown> | undefined {
    const hold = this.holdOf(member)
    return hold && this.markClosing(hold, member) ? this.acquire(hold, member) : undefined
  }

  /** Call after a test has ended, or a scope has been left. Releases the locks unless they are still needed. */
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

  /** Call when a group is retried, so that tests which were over are going to run again. */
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
