import { isTest, type Member, nameOfFile, type Scope, scopesAround, type Test } from '@aftertaste/core/model'
import type { FilePlan } from '../plan/file-plan.ts'
import type { RpcClient } from '../rpc/client.ts'
import type { FileTracker } from './file-tracker.ts'

/** Something that the coordinator grants to one scope at a time, such as its locks. */
export interface Holdable {
  readonly scope: Scope
  /** Completes the sentence "The file waits …". */
  readonly purpose: string
  ask(client: RpcClient): Promise<unknown>
  release(client: RpcClient, willReturn: boolean): void
}

interface Hold<Held> {
  readonly held: Held
  /** What needs the hold at present: running tests, and scopes that have only their `afterAll` hooks left. */
  readonly busy: Set<Member>
  /** The request. `undefined` while it is neither held nor asked for. */
  grant: Promise<unknown> | undefined
  /** An index into the scope's tests. All tests before it are over. */
  cursor: number
  /** The segment that it was taken for. */
  segment: number | undefined
}

/**
 * Takes and releases what some scopes hold. None of the scopes is inside another. A hold is kept only while its scope
 * runs something, or while its next test is ready and comes next in the file. So a holder never waits for a test outside
 * its scope, and every wait for a hold ends.
 */
export class Holds<Held extends Holdable> {
  private readonly plan: FilePlan
  private readonly tracker: FileTracker
  private readonly holds: ReadonlyMap<Member, Hold<Held>>
  /** Each test's segment number. Tests of one scope share a number if no test outside it runs between them. */
  private readonly segments = new Map<Test, number>()

  constructor(plan: FilePlan, tracker: FileTracker, holdables: readonly Held[]) {
    this.plan = plan
    this.tracker = tracker
    this.holds = new Map(
      holdables.map((held) => [held.scope, { held, busy: new Set(), grant: undefined, cursor: 0, segment: undefined }]),
    )
    let previous: Hold<Held> | undefined
    let segment = 0
    for (const test of holdables.length > 0 ? plan.testsIn(plan.indexedFile.root) : []) {
      if (this.holdOf(test) !== previous) segment++
      previous = this.holdOf(test)
      this.segments.set(test, segment)
    }
  }

  /** What must be held while `member` runs. */
  around(member: Member): Held | undefined {
    return this.holdOf(member)?.held
  }

  /** Call before `member` runs a test or a hook. `test` is the test that `member` starts with. */
  take(member: Member, test: Test): Promise<unknown> | undefined {
    const hold = this.holdOf(member)
    if (!hold) return undefined
    if (isTest(member)) hold.busy.add(member)
    hold.segment = this.segments.get(test)
    return this.acquire(hold, member)
  }

  /** Call as the host skips withheld tests. Takes the hold only if an open scope's `afterAll` is then due to run. */
  takeToClose(member: Member): Promise<unknown> | undefined {
    const hold = this.holdOf(member)
    return hold && this.markClosing(hold, member) ? this.acquire(hold, member) : undefined
  }

  /** Call after a test has ended, or a scope has been left. Releases the hold unless it is still needed. */
  done(member: Member): void {
    const hold = this.holdOf(member)
    if (!hold) return
    hold.busy.delete(member)
    this.markClosing(hold, member)
    this.review(member)
  }

  /** Releases the hold around `member` unless it is still needed. Call if the test that it was taken for is withheld. */
  review(member: Member): void {
    const hold = this.holdOf(member)
    if (!hold?.grant || hold.busy.size > 0) return
    const next = this.nextOf(hold)
    if (next && this.tracker.isReady(next) && this.segments.get(next) === hold.segment) return
    hold.grant = undefined
    void this.plan.connect().then(
      (client) => hold.held.release(client, next !== undefined),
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

  private acquire(hold: Hold<Held>, member: Member): Promise<unknown> {
    hold.grant ??= this.plan.connect().then((client) => hold.held.ask(client))
    const describe = (): string => `${nameOfFile(this.plan.indexedFile)} waits ${hold.held.purpose}.`
    return this.tracker.stalls.until(hold.grant, { member, describe, isRemote: () => true })
  }

  private markClosing(hold: Hold<Held>, member: Member): boolean {
    const around = [...(isTest(member) ? [] : [member]), ...scopesAround(member)]
    const isClosing = (scope: Scope): boolean => this.tracker.isOpen(scope) && !this.tracker.hasTestsLeft(scope)
    const closing = around.slice(0, around.indexOf(hold.held.scope) + 1).filter(isClosing)
    for (const scope of closing) hold.busy.add(scope)
    return closing.length > 0
  }

  private nextOf(hold: Hold<Held>): Test | undefined {
    const tests = this.plan.testsIn(hold.held.scope)
    while (hold.cursor < tests.length && this.tracker.isOver(tests[hold.cursor] as Test)) hold.cursor++
    return tests[hold.cursor]
  }

  private holdOf(member: Member): Hold<Held> | undefined {
    for (let at: Member | undefined = member; at && this.holds.size > 0; at = at.parent) {
      if (this.holds.has(at)) return this.holds.get(at)
    }
    return undefined
  }
}
