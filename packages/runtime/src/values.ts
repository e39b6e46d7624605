import { prerequisitesOf, withDependantsOf } from '@aftertaste/core/closure'
import { AftertasteError } from '@aftertaste/core/errors'
import type { Test } from '@aftertaste/core/listing'
import { nameOfTest } from '@aftertaste/core/names'
import type { StepValue } from '@aftertaste/core/protocol'
import { idOf } from '@aftertaste/core/status'
import { stepsMatching } from '@aftertaste/core/step-selector'
import type { Selector } from '@aftertaste/core/tree'
import { extrasOf } from './extras.ts'
import type { FilePlan } from './file-plan.ts'
import { pack, unpack } from './parcel.ts'
import type { Progress } from './progress.ts'

const NO_VALUE = 'has no value, because it has not run and passed'

/** Lets a test read the steps that it depends on, and no others: any other may not have run. */
export class Values {
  private readonly plan: FilePlan
  private readonly progress: Progress
  private readonly steps: ReadonlyMap<number | undefined, Test>
  private readonly readers = new Map<Test, ReadonlySet<Test>>()

  constructor(plan: FilePlan, progress: Progress) {
    this.plan = plan
    this.progress = progress
    this.steps = new Map(
      plan.listing.tests.filter(({ node }) => node.id !== undefined).map((test) => [test.node.id, test]),
    )
  }

  /** The worker may be gone by the time another file asks, so the value is sent as the step passes. */
  share(test: Test): void {
    const content = extrasOf(test).cell?.content
    if (content) this.plan.outside?.share(test, pack(content.value))
  }

  /** Why `reader` may not read the step. A `beforeAll` or `afterAll`, which is no test, may read any that has passed. */
  objection(id: number, reader: Test | undefined): string | undefined {
    const step = this.steps.get(id) as Test
    const name = JSON.stringify(nameOfTest(step, step))
    if (reader && (reader === step || !this.readersOf(step).has(reader))) {
      return (
        `${JSON.stringify(nameOfTest(reader, reader))} reads the value of the step ${name}, but does not depend on it. ` +
        'Put it later in the same sequentialGroup, or inside after(step, …).'
      )
    }
    return this.progress.outcomeOf(step) === 'passed' ? undefined : `The step ${name} ${NO_VALUE}.`
  }

  async valueOf(selector: Selector, reader: Test | undefined): Promise<unknown> {
    if (!reader) throw new AftertasteError('valueOf() must be called from a test, or from its beforeEach or afterEach.')
    const found = this.plan.outside
      ? await this.plan.outside.values(reader, selector)
      : this.ownValues(selector, reader)
    const [first] = found
    if (!first || found.length > 1) throw new AftertasteError(notOne(found, selector, reader))
    const { step } = first
    const parcel = (this.hasLapsed(step, reader) ? undefined : first.parcel) ?? { error: NO_VALUE }
    if ('data' in parcel) return unpack(parcel.data)
    const subject = parcel.error === NO_VALUE ? 'The step' : 'The value of the step'
    throw new AftertasteError(`${subject} ${JSON.stringify(nameOfTest(step, reader))} ${parcel.error}`)
  }

  /** While a group is being retried, the coordinator still holds the values of its earlier attempts. */
  private hasLapsed(step: StepValue['step'], reader: Test): boolean {
    if (step.file !== reader.file || step.project !== reader.project) return false
    return this.progress.outcomeOf(this.plan.listing.tests[step.position - 1] as Test) !== 'passed'
  }

  private ownValues(selector: Selector, reader: Test): StepValue[] {
    return stepsMatching(prerequisitesOf(this.plan.graph, [reader]).tests, selector, reader).map((step) => ({
      step: idOf(step),
      parcel: this.progress.outcomeOf(step) === 'passed' ? pack(extrasOf(step).cell?.content?.value) : undefined,
    }))
  }

  private readersOf(step: Test): ReadonlySet<Test> {
    const readers = this.readers.get(step) ?? withDependantsOf(this.plan.graph, [step], true)
    this.readers.set(step, readers)
    return readers
  }
}

function notOne(found: readonly StepValue[], selector: Selector, reader: Test): string {
  const call = `valueOf(${JSON.stringify(selector)})`
  if (found.length === 0) {
    return `${call} matches no step that this test depends on. Declare it with step(), and wait for it with after().`
  }
  const names = found.slice(0, 10).map(({ step }) => `  ${nameOfTest(step, reader)}`)
  return [`${call} matches ${found.length} steps. Narrow it to one of:`, ...names].join('\n')
}
