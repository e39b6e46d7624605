import { idOf, nameOfTest, type Selector, type Test, testAt } from '@aftertaste/core/model'
import { prerequisitesOf, stepsMatching, withDependantsOf } from '@aftertaste/core/plan'
import type { StepValue } from '@aftertaste/core/protocol'
import { AftertasteError, groupBy } from '@aftertaste/core/util'
import { extrasOf } from '../collect/extras.ts'
import type { FilePlan } from '../plan/file-plan.ts'
import { pack, unpack } from '../rpc/clone.ts'
import type { FileTracker } from './file-tracker.ts'

const NO_VALUE = 'has no value, because it has not run and passed'

/**
 * Lets a test read the values of the steps that it depends on. Any other step is refused, since it may not have run.
 */
export class StepValues {
  private readonly plan: FilePlan
  private readonly tracker: FileTracker
  /** By id. A table declares several steps with one id. */
  private readonly steps: ReadonlyMap<number | undefined, readonly Test[]>
  private readonly readers = new Map<Test, ReadonlySet<Test>>()

  constructor(plan: FilePlan, tracker: FileTracker) {
    this.plan = plan
    this.tracker = tracker
    const steps = plan.indexedFile.tests.filter(({ node }) => node.id !== undefined)
    this.steps = groupBy(steps, ({ node }) => node.id)
  }

  /**
   * Sends a step's value to the coordinator as the step passes, since this worker may be gone when another file asks.
   */
  share(test: Test): void {
    const content = extrasOf(test).cell?.content
    if (content) this.plan.otherFiles?.share(test, pack(content.value))
  }

  /**
   * An error message if `reader` may not read the step. A `beforeAll` or `afterAll` has no `reader`, and may read any
   * step that has passed.
   */
  objection(id: number, reader: Test | undefined): string | undefined {
    return this.steps
      .get(id)
      ?.map((step) => this.objectionTo(step, reader))
      .find(Boolean)
  }

  private objectionTo(step: Test, reader: Test | undefined): string | undefined {
    const name = JSON.stringify(nameOfTest(step, step))
    if (reader && (reader === step || !this.readersOf(step).has(reader))) {
      return (
        `${JSON.stringify(nameOfTest(reader, reader))} reads the value of the step ${name}, but does not depend on it. ` +
        'Put it later in the same sequentialGroup, or inside after(step, …).'
      )
    }
    return this.tracker.outcomeOf(step) === 'passed' ? undefined : `The step ${name} ${NO_VALUE}.`
  }

  async valueOf(selector: Selector, reader: Test | undefined): Promise<unknown> {
    if (!reader) throw new AftertasteError('valueOf() must be called from a test, or from its beforeEach or afterEach.')
    const found = this.plan.otherFiles
      ? await this.plan.otherFiles.values(reader, selector)
      : this.ownValues(selector, reader)
    const [first] = found
    if (!first || found.length > 1) throw new AftertasteError(notOne(found, selector, reader))
    const { step } = first
    const clone = (this.hasLapsed(step, reader) ? undefined : first.clone) ?? { error: NO_VALUE }
    if ('data' in clone) return unpack(clone.data)
    const subject = clone.error === NO_VALUE ? 'The step' : 'The value of the step'
    throw new AftertasteError(`${subject} ${JSON.stringify(nameOfTest(step, reader))} ${clone.error}`)
  }

  /** While a group is being retried, the coordinator still holds the values of its earlier attempts. */
  private hasLapsed(step: StepValue['step'], reader: Test): boolean {
    if (step.file !== reader.file || step.project !== reader.project) return false
    return this.tracker.outcomeOf(testAt(this.plan.indexedFile, step.position)) !== 'passed'
  }

  private ownValues(selector: Selector, reader: Test): StepValue[] {
    return stepsMatching(prerequisitesOf(this.plan.graph, [reader]).tests, selector, reader).map((step) => ({
      step: idOf(step),
      clone: this.tracker.outcomeOf(step) === 'passed' ? pack(extrasOf(step).cell?.content?.value) : undefined,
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
