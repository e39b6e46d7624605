import type { Briefing } from '@aftertaste/core/briefing'
import { AftertasteError, isUserError } from '@aftertaste/core/errors'
import { relativeName } from '@aftertaste/core/relative'
import { BRIDGE } from '@aftertaste/runtime/bridge'
import { type FilePlan, planFile } from '@aftertaste/runtime/file-plan'
import { Recorder } from '@aftertaste/runtime/recorder'
import { Survey } from '@aftertaste/runtime/survey'
import type { JestFileResult } from '../host-types.ts'
import type { Environment, Event, Hook, State } from './circus.ts'
import { collectorFor } from './collector.ts'
import { Execution } from './execution.ts'
import { type FileSurvey, isNamed, shapeFor } from './survey.ts'

interface Origin {
  readonly testPath: string
  readonly project: string
}

/** One file in a worker. If it declares nothing and nothing is selected, Jest runs it untouched. */
export class TestFile {
  private readonly briefing: Briefing
  private readonly origin: Origin
  private readonly environment: Environment
  private recorder: Recorder<unknown, Hook[]> | undefined
  private plan: FilePlan | undefined
  private execution: Execution | undefined
  private refused = false

  constructor(briefing: Briefing, origin: Origin, environment: Environment) {
    this.briefing = briefing
    this.origin = origin
    this.environment = environment
    const forward = environment.handleTestEvent?.bind(environment)
    // Events that define tests are dispatched synchronously, so this is no async function.
    environment.handleTestEvent = (event, state) => {
      const { execution } = this
      if (execution) {
        const seen = execution.translate(event)
        return execution.handle(event).then(() => seen && forward?.(seen, state))
      }
      if (event.name === 'setup') this.listen(event, state)
      if (event.name !== 'run_start') return forward?.(event, state)
      return Promise.resolve(forward?.(event, state)).then(() => this.begin(state))
    }
  }

  annotate(result: JestFileResult): JestFileResult {
    const { plan, execution, recorder } = this
    if (!recorder && this.briefing.patterns.length > 0) {
      throw new AftertasteError(
        "Patterns need jest-circus, Jest's default testRunner. Remove testRunner from the config.",
      )
    }
    // Jest marks a file whose tests were all skipped, and its reporters then hide the file's errors.
    if (this.refused) Object.defineProperty(result, 'skipped', { enumerable: true, get: () => false, set: () => {} })
    if (!plan) return result
    result.aftertaste = { chosen: plan.chosen.size }
    for (const [index, assertion] of result.testResults.entries()) {
      const test = plan.listing.tests[index]
      const note = test && execution?.progress.noteOf(test)
      if (note) assertion.meta = { ...assertion.meta, aftertaste: note }
    }
    return result
  }

  private listen(event: Event & { name: 'setup' }, state: State): void {
    this.recorder = new Recorder(collectorFor(event, state))
    Object.defineProperty(this.environment.global, BRIDGE, { value: this.recorder, configurable: true })
  }

  private begin(state: State): void {
    const { briefing, recorder, origin } = this
    if (!recorder) return
    recorder.open = false
    if (recorder.isEmpty && briefing.patterns.length === 0) return
    const name = { file: relativeName(briefing.root, origin.testPath), project: origin.project }
    const survey = new Survey(state.rootDescribeBlock, name, shapeFor(state), recorder)
    const plan = planFile(survey, briefing)
    const errors = Array.isArray(plan) ? plan : this.follow(survey, plan, state)
    this.refused = errors.length > 0
    state.unhandledErrors.push(...errors)
    applySelection(survey, this.plan, state)
  }

  private follow(survey: FileSurvey, plan: FilePlan, state: State): Error[] {
    try {
      if (!this.recorder?.isEmpty) this.execution = new Execution(survey, plan, state, this.environment)
      this.plan = plan
      return []
    } catch (error) {
      if (isUserError(error)) return [error]
      throw error
    }
  }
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
