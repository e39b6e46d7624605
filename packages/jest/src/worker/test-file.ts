import type { Briefing } from '@aftertaste/core/briefing'
import { AftertasteError } from '@aftertaste/core/errors'
import type { FileName } from '@aftertaste/core/names'
import { BRIDGE } from '@aftertaste/runtime/bridge'
import { involvesEveryFile } from '@aftertaste/runtime/engagement'
import type { FilePlan } from '@aftertaste/runtime/file-plan'
import { Recorder } from '@aftertaste/runtime/recorder'
import { Survey } from '@aftertaste/runtime/survey'
import { type Decision, Visit } from '@aftertaste/runtime/visit'
import type { JestFileResult } from '../host-types.ts'
import type { Block, Entry, Environment, Event, Expect, Hook, State } from './circus.ts'
import type { CircusLoop } from './circus-loop.ts'
import { collectorFor } from './collector.ts'
import { Execution } from './execution.ts'
import { Lanes } from './lanes.ts'
import { dropOwnFrames } from './own-frames.ts'
import { keepHintedSnapshots } from './snapshots.ts'
import { type FileSurvey, isNamed, shapeFor } from './survey.ts'

/** The project's environment has its say on these first, since it may change how a test or a group has ended. */
const ENDINGS: ReadonlySet<Event['name']> = new Set(['test_done', 'test_skip', 'test_todo', 'run_describe_finish'])

/** One file in a worker. If it declares nothing and nothing is selected, Jest runs it untouched. */
export class TestFile {
  private readonly briefing: Briefing
  private readonly name: FileName
  private readonly visit: Visit
  private readonly environment: Environment
  private readonly loop: CircusLoop
  private expect: Expect | undefined
  private recorder: Recorder<unknown, Hook[]> | undefined
  private plan: FilePlan | undefined
  private execution: Execution | undefined
  private decision: Decision['type'] | undefined
  private shuffled: { root: Block; positions: ReadonlyMap<Entry, number> } | undefined

  constructor(name: FileName, briefing: Briefing, environment: Environment, loop: CircusLoop) {
    this.loop = loop
    this.briefing = briefing
    this.name = name
    this.visit = new Visit(name, briefing)
    this.environment = environment
    const forward = environment.handleTestEvent?.bind(environment)
    // Events that define tests are dispatched synchronously, so this is no async function.
    environment.handleTestEvent = (event, state) => {
      const { execution } = this
      if (loop.owns(event)) return loop.handle(event)
      if (execution) {
        const seen = forward && execution.translate(event)
        if (!seen) return execution.handle(event)
        if (ENDINGS.has(event.name)) return Promise.resolve(forward(seen, state)).then(() => execution.handle(event))
        return execution.handle(event).then(() => forward(seen, state))
      }
      if (event.name === 'setup') this.listen(event, state)
      if (event.name !== 'run_start') return forward?.(event, state)
      return Promise.resolve(forward?.(event, state)).then(() => this.begin(state))
    }
  }

  annotate(result: JestFileResult): JestFileResult {
    const { plan, execution, recorder, shuffled } = this
    if (!recorder && involvesEveryFile(this.briefing)) {
      throw new AftertasteError(
        "Patterns and dependencies need jest-circus, Jest's default testRunner. Remove testRunner from the config.",
      )
    }
    // Jest marks a file whose tests were all skipped, and its reporters then hide the file's errors.
    if (this.decision === 'refuse')
      Object.defineProperty(result, 'skipped', { enumerable: true, get: () => false, set: () => {} })
    if (this.decision === 'withdraw') result.aftertasteWithdrawn = true
    if (shuffled) result.aftertastePositions = testsIn(shuffled.root).map((test) => shuffled.positions.get(test) ?? 0)
    if (!plan) return result
    dropOwnFrames(result)
    result.aftertaste = plan.note
    for (const [index, assertion] of result.testResults.entries()) {
      const test = plan.listing.tests[(result.aftertastePositions?.[index] ?? index + 1) - 1]
      const note = test && execution?.file.noteOf(test)
      if (note) assertion.meta = { ...assertion.meta, aftertaste: note }
    }
    return result
  }

  /** It does not wait. Jest has stopped catching errors, so a timer that a test has leaked must not fire before tear-down. */
  close(): void {
    void this.visit.close()
  }

  private listen(event: Event & { name: 'setup' }, state: State): void {
    this.expect = event.runtimeGlobals?.expect
    this.recorder = new Recorder(collectorFor(event, state), this.briefing)
    Object.defineProperty(this.environment.global, BRIDGE, { value: this.recorder, configurable: true })
  }

  private async begin(state: State): Promise<void> {
    const { briefing, recorder } = this
    if (!recorder) return
    recorder.open = false
    if (state.randomize) {
      const root = state.rootDescribeBlock
      this.shuffled = { root, positions: new Map(testsIn(root).map((test, index) => [test, index + 1])) }
    }
    if (recorder.isEmpty && !involvesEveryFile(briefing)) return
    if (this.expect) keepHintedSnapshots(this.expect)
    const survey = new Survey(state.rootDescribeBlock, this.name, shapeFor(state), recorder)
    const decision = await this.visit.decide(survey, (plan) => this.adopt(survey, plan, state))
    this.decision = decision.type
    recorder.running = this.execution?.file
    if (decision.type === 'refuse') state.unhandledErrors.push(...decision.errors)
    applySelection(survey, this.plan, state)
  }

  private async adopt(survey: FileSurvey, plan: FilePlan, state: State): Promise<void> {
    const { loop, expect } = this
    if (!plan.isPlain) {
      const isConcurrent = [...plan.selection.tests].some((test) => survey.caseOf(test).concurrent)
      const lanes =
        isConcurrent && expect && (await loop.startsEarly(state)) ? new Lanes(state, expect, loop) : undefined
      this.execution = new Execution(survey, plan, state, this.environment, lanes)
    }
    this.plan = plan
  }
}

function testsIn({ children }: Block): Entry[] {
  return children.flatMap((child) => (child.type === 'test' ? child : testsIn(child)))
}

/** Leaves exactly the selected tests to run. The others stay, as skipped, which keeps their snapshots. */
function applySelection(survey: FileSurvey, plan: FilePlan | undefined, state: State): void {
  for (const test of survey.listing.tests) {
    const entry = survey.caseOf(test)
    const staysTodo = entry.mode === 'todo' && entry.parent.mode !== 'skip' && isNamed(entry, state)
    if (!(staysTodo ? plan?.chosen : plan?.selection.tests)?.has(test)) entry.mode = 'skip'
  }
  state.hasFocusedTests = false
  state.testNamePattern = undefined
}
