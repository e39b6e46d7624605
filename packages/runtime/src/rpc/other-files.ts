import type { Selector, Status, Test } from '@aftertaste/core/model'
import type { Dependency } from '@aftertaste/core/plan'
import { type ClonedValue, type RunOrders, type StepValue, stoppedFor } from '@aftertaste/core/protocol'
import type { Settlement } from '@aftertaste/core/schedule'
import type { RpcClient } from './client.ts'

/** A running file's view of the other files: it hears how its prerequisites there end, and reports on its own tests. */
export class OtherFiles {
  /** This file's dependencies on tests in other files. */
  readonly dependencies: readonly Dependency[]
  private readonly client: RpcClient
  private readonly orders: RunOrders
  /** After `follow`: resolves once every one of `dependencies` has settled. */
  drained: Promise<void> = Promise.resolve()

  constructor(client: RpcClient, dependencies: readonly Dependency[], orders: RunOrders) {
    this.client = client
    this.dependencies = dependencies
    this.orders = orders
  }

  /** Whether another file waits for any test of this one. */
  get isAwaited(): boolean {
    return this.orders.awaited
  }

  /** Whether the dependency's prerequisites may still be running when this file starts. */
  isPending(dependency: Dependency): boolean {
    return !this.orders.settled.some(([index]) => this.dependencies[index] === dependency)
  }

  /**
   * Calls `listener` once for each dependency, as it settles. If the connection is lost, the rest count as failed. Calls
   * `bail` if another file reaches the limit of `--bail`.
   */
  follow(listener: (dependency: Dependency, settlement: Settlement) => void, bail: () => void): void {
    const pending = new Set(this.dependencies)
    let drain = (): void => {}
    this.drained = new Promise((resolve) => {
      drain = resolve
    })
    const settled = (index: number, settlement: Settlement): void => {
      const dependency = this.dependencies[index]
      if (dependency && pending.delete(dependency)) listener(dependency, settlement)
      if (pending.size === 0) drain()
    }
    if (pending.size === 0) drain()
    for (const [index, settlement] of this.orders.settled) settled(index, settlement)
    this.client.listen({
      settled,
      bail,
      lost: () => {
        for (const [index, { indexedFile }] of this.dependencies.entries()) settled(index, stoppedFor(indexedFile))
      },
    })
  }

  /**
   * Sends the live status of `tests` to the coordinator. `statusOf` is called only if something listens for statuses.
   */
  show(tests: readonly Test[], statusOf: (test: Test) => Status): void {
    if (this.orders.live)
      this.client.tell(
        'status',
        tests.map((test) => [test.position, statusOf(test)]),
      )
  }

  share(step: Test, clone: ClonedValue): void {
    this.client.tell('value', step.position, clone)
  }

  values(reader: Test, selector: Selector): Promise<StepValue[]> {
    return this.client.ask('values', reader.position, selector)
  }

  /** Resolves once the tests in other files that a deferred clean-up waits for have settled. */
  mayCleanUp(test: Test): Promise<unknown> {
    return this.client.ask('mayCleanUp', test.position)
  }

  bail(): void {
    this.client.tell('bail')
  }

  tell(test: Test, settlement: Settlement): void {
    this.client.tell('settled', test.position, settlement)
  }
}
