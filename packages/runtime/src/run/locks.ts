import type { Lock, Member, Scope, Test } from '@aftertaste/core/model'
import type { LockSlots } from '@aftertaste/core/schedule'
import type { FilePlan } from '../plan/file-plan.ts'
import type { LockScope } from '../plan/lock-scopes.ts'
import type { RpcClient } from '../rpc/client.ts'
import type { FileTracker } from './file-tracker.ts'
import { type Holdable, Holds } from './holds.ts'

/** The locks of one scope. A scope that gives them up for a while gets the same slots back, as its hooks rely on them. */
class ScopeLocks implements Holdable {
  readonly scope: Scope
  readonly purpose: string
  private readonly locks: readonly Lock[]
  /** Identifies the scope in requests to the coordinator. */
  private readonly ticket: number
  private given: LockSlots = []

  constructor({ scope, locks }: LockScope, ticket: number) {
    this.scope = scope
    this.purpose = `for the lock ${locks.map(({ name }) => name).join(', ')}`
    this.locks = locks
    this.ticket = ticket
  }

  get slots(): Map<string, number | null> {
    return new Map(this.given.map((slot, at) => [(this.locks[at] as Lock).name, slot]))
  }

  async ask(client: RpcClient): Promise<void> {
    const requests = this.locks.map((lock, at) => ({ ...lock, slot: this.given[at] }))
    this.given = await client.ask('lock', this.ticket, requests)
  }

  release(client: RpcClient, willReturn: boolean): void {
    client.tell('unlock', this.ticket, willReturn)
  }
}

function solitudeOf(scope: Scope): Holdable {
  return {
    scope,
    purpose: 'to run alone',
    ask: (client) => client.ask('runAlone'),
    release: (client) => client.tell('endAlone'),
  }
}

/**
 * A file's locks, and its turns to run alone. Locks come first, since a test that runs alone keeps their holders from
 * going on. `Holds` describes when to call each method.
 */
export class Locks {
  private readonly named: Holds<ScopeLocks>
  private readonly alone: Holds<Holdable>

  constructor(plan: FilePlan, tracker: FileTracker) {
    const { lockScopes, aloneScopes } = plan.lockPlan
    this.named = new Holds(
      plan,
      tracker,
      lockScopes.map((lockScope, ticket) => new ScopeLocks(lockScope, ticket)),
    )
    this.alone = new Holds(plan, tracker, aloneScopes.map(solitudeOf))
  }

  /** Whether anything must be held while `member` runs. */
  covers(member: Member): boolean {
    return Boolean(this.named.around(member) ?? this.alone.around(member))
  }

  slotsOf(member: Member | undefined): ReadonlyMap<string, number | null> {
    return (member && this.named.around(member)?.slots) ?? new Map()
  }

  async take(member: Member, test: Test): Promise<void> {
    await this.named.take(member, test)
    await this.alone.take(member, test)
  }

  async takeToClose(member: Member): Promise<void> {
    await this.named.takeToClose(member)
    await this.alone.takeToClose(member)
  }

  done(member: Member): void {
    this.alone.done(member)
    this.named.done(member)
  }

  review(member: Member): void {
    this.alone.review(member)
    this.named.review(member)
  }

  rewind(): void {
    this.alone.rewind()
    this.named.rewind()
  }
}
