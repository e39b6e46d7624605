import type { Link } from '@aftertaste/core/graph'
import type { Test } from '@aftertaste/core/listing'
import type { Parcel, StepValue, Terms } from '@aftertaste/core/protocol'
import { stoppedFor } from '@aftertaste/core/protocol'
import type { Status } from '@aftertaste/core/status'
import type { Settlement } from '@aftertaste/core/tracker'
import type { Selector } from '@aftertaste/core/tree'
import type { Channel } from './channel.ts'

/** The other files, as one running file sees them. */
export class Outside {
  /** The file's links that look in other files. */
  readonly links: readonly Link[]
  private readonly channel: Channel
  private readonly terms: Terms
  /** Resolves once every link has been told, after `follow`. */
  drained: Promise<void> = Promise.resolve()

  constructor(channel: Channel, links: readonly Link[], terms: Terms) {
    this.channel = channel
    this.links = links
    this.terms = terms
  }

  /** Whether another file waits for any test of this one. */
  get isAwaited(): boolean {
    return this.terms.awaited
  }

  /** Whether the link's targets may still be running when the file starts. */
  isPending(link: Link): boolean {
    return !this.terms.settled.some(([index]) => this.links[index] === link)
  }

  /** Calls `listener` once for each link. If the coordinator goes, what is left counts as failed. */
  follow(listener: (link: Link, settlement: Settlement) => void): void {
    const pending = new Set(this.links)
    let drain = (): void => {}
    this.drained = new Promise((resolve) => {
      drain = resolve
    })
    const settled = (index: number, settlement: Settlement): void => {
      const link = this.links[index]
      if (link && pending.delete(link)) listener(link, settlement)
      if (pending.size === 0) drain()
    }
    if (pending.size === 0) drain()
    for (const [index, settlement] of this.terms.settled) settled(index, settlement)
    this.channel.listen({
      settled,
      lost: () => {
        for (const [index, { listing }] of this.links.entries()) settled(index, stoppedFor(listing))
      },
    })
  }

  /** `statusOf` is called only if anything watches. */
  show(tests: readonly Test[], statusOf: (test: Test) => Status): void {
    if (this.terms.live)
      this.channel.tell(
        'status',
        tests.map((test) => [test.position, statusOf(test)]),
      )
  }

  share(step: Test, parcel: Parcel): void {
    this.channel.tell('value', step.position, parcel)
  }

  values(reader: Test, selector: Selector): Promise<StepValue[]> {
    return this.channel.ask('values', reader.position, selector)
  }

  tell(test: Test, settlement: Settlement): void {
    this.channel.tell('settled', test.position, settlement)
  }
}
