import { isTest, type Member, scopesAround, type Test } from '@aftertaste/core/model'
import { AftertasteError } from '@aftertaste/core/util'
import { extrasOf } from '@aftertaste/runtime/collect/extras'
import type { CurrentTest as Real } from '@aftertaste/runtime/run/current-test'

const AMBIGUOUS =
  'In browser mode, askOption() cannot tell apart concurrent tests that are in different withOptions blocks. ' +
  'Call it while the tests are being declared, or run them one at a time.'

/** A browser has no async context, so where tests overlap the caller may be any of them. */
export class CurrentTest implements Record<keyof Real, unknown> {
  serial: Member | undefined
  private readonly overlapping = new Set<Member>()

  /**
   * Used only to look up options, so any of the overlapping tests will do if all are in the same `withOptions` block.
   */
  get member(): Member | undefined {
    const { candidates } = this
    if (new Set(candidates.map(optionsBlockOf)).size > 1) throw new AftertasteError(AMBIGUOUS)
    return candidates[0]
  }

  get test(): Test | undefined {
    const [member, other] = this.candidates
    return member && !other && isTest(member) ? member : undefined
  }

  async within<Result>(member: Member, work: () => Promise<Result>): Promise<Result> {
    this.overlapping.add(member)
    try {
      return await work()
    } finally {
      this.overlapping.delete(member)
    }
  }

  private get candidates(): Member[] {
    if (this.overlapping.size === 0) return this.serial ? [this.serial] : []
    const outer = new Set<Member>([...this.overlapping].flatMap((member) => scopesAround(member)))
    return [...this.overlapping].filter((member) => !outer.has(member))
  }
}

function optionsBlockOf(member: Member): Member | undefined {
  return [member, ...scopesAround(member)].find((each) => extrasOf(each).options)
}
