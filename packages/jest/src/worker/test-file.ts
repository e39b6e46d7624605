import type { FileName } from '@aftertaste/core/model'
import { editorFilter } from '@aftertaste/core/plan'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import { AftertasteError } from '@aftertaste/core/util'
import { BRIDGE } from '@aftertaste/runtime/collect/bridge'
import { HostTree } from '@aftertaste/runtime/collect/host-tree'
import { involvesEveryFile } from '@aftertaste/runtime/collect/needs-plan'
import { Recorder } from '@aftertaste/runtime/collect/recorder'
import type { FilePlan } from '@aftertaste/runtime/plan/file-plan'
import { type Decision, FileSession } from '@aftertaste/runtime/plan/file-session'
import type { JestFileResult } from '../host-types.ts'
import type { CircusBlock, CircusEvent, CircusHook, CircusState, CircusTest, Environment, Expect } from './circus.ts'
import type { CircusLoop } from './circus-loop.ts'
import { collectorFor } from './collector.ts'
import { JestExecution } from './execution.ts'
import { isNamed, type JestTree, shapeFor } from './host-tree.ts'
import { Lanes } from './lanes.ts'
import { dropOwnFrames } from './own-frames.ts'
import { keepHintedSnapshots } from './snapshots.ts'

/** The project's environment gets these events before we do, since it may change how a test or a group has ended. */
const ENDINGS: ReadonlySet<CircusEvent['name']> = new Set([
  'test_done',
  'test_skip',
  'test_todo',
  'run_describe_finish',
])

/** One file in a worker. Unless the file or the run uses a feature of aftertaste, Jest runs the file untouched. */
export class JestTestFile {
  private readonly workerConfig: WorkerConfig
  private readonly name: FileName
  private readonly session: FileSession
  private readonly environment: Environment
  private readonly loop: CircusLoop
  private expect: Expect | undefined
  private recorder: Recorder<unknown, CircusHook[]> | undefined
  private plan: FilePlan | undefined
  private execution: JestExecution | undefined
  private decision: Decision['type'] | undefined
  private shuffled: { root: CircusBlock; positions: ReadonlyMap<CircusTest, number> } | undefined

  constructor(name: FileName, workerConfig: WorkerConfig, environment: Environment, loop: CircusLoop) {
    this.loop = loop
    this.workerConfig = workerConfig
    this.name = name
    this.session = new FileSession(name, workerConfig)
    this.environment = environment
    const forward = environment.handleTestEvent?.bind(environment)
    // Events that define tests are dispatched synchronously, so this function must not be async.
    environment.handleTestEvent = (event, state) => {
      const { execution } = this
      if (loop.owns(event)) return loop.handle(event)
      if (execution) {
        const seen = forward && execution.translate(event)
        if (!seen) return execution.handle(event)
        if (ENDINGS.has(event.name)) return Promise.resolve(forward(seen, state)).then(() => execution.handle(event))
        return Promise.resolve(execution.handle(event)).then(() => forward(seen, state))
      }
      if (event.name === 'setup') this.listen(event, state)
      if (event.name !== 'run_start') return forward?.(event, state)
      return Promise.resolve(forward?.(event, state)).then(() => this.begin(state))
    }
  }

  annotate(result: JestFileResult): JestFileResult {
    const { plan, execution, recorder, shuffled } = this
    if (!recorder && involvesEveryFile(this.workerConfig)) {
      throw new AftertasteError(
        "Patterns and dependencies need jest-circus, Jest's default testRunner. Remove testRunner from the config.",
      )
    }
    // Jest marks a file as `skipped` if all its tests were, and its reporters then hide the file's errors.
    if (this.decision === 'refuse')
      Object.defineProperty(result, 'skipped', { enumerable: true, get: () => false, set: () => {} })
    if (this.decision === 'withdraw') result.aftertasteWithdrawn = true
    if (shuffled) result.aftertastePositions = testsIn(shuffled.root).map((test) => shuffled.positions.get(test) ?? 0)
    if (!plan) return result
    dropOwnFrames(result)
    result.aftertaste = plan.note
    for (const [index, assertion] of result.testResults.entries()) {
      const test = plan.indexedFile.tests[(result.aftertastePositions?.[index] ?? index + 1) - 1]
      const note = test && execution?.file.noteOf(test)
      if (note) assertion.meta = { ...assertion.meta, aftertaste: note }
    }
    return result
  }

  /**
   * Does not wait for the connection to close. Jest has stopped catching errors by this point, so waiting would let a
   * timer that a test has leaked fire before the tear-down.
   */
  close(): void {
    void this.session.close()
  }

  private listen(event: CircusEvent & { name: 'setup' }, state: CircusState): void {
    this.expect = event.runtimeGlobals?.expect
    this.recorder = new Recorder(collectorFor(event, state), this.workerConfig)
    Object.defineProperty(this.environment.global, BRIDGE, { value: this.recorder, configurable: true })
  }

  private async begin(state: CircusState): Promise<void> {
    const { workerConfig, recorder } = this
    if (!recorder) return
    recorder.open = false
    if (state.randomize) {
      const root = state.rootDescribeBlock
      this.shuffled = { root, positions: new Map(testsIn(root).map((test, index) => [test, index + 1])) }
    }
    if (recorder.isEmpty && !involvesEveryFile(workerConfig)) return
    if (this.expect) keepHintedSnapshots(this.expect)
    const hostTree = new HostTree(state.rootDescribeBlock, this.name, shapeFor(state), recorder)
    state.testNamePattern &&=
      editorFilter(hostTree.indexedFile.tests, state.testNamePattern, [' ']) ?? state.testNamePattern
    const decision = await this.session.decide(hostTree, (plan) => this.adopt(hostTree, plan, state))
    this.decision = decision.type
    recorder.running = this.execution?.file
    if (decision.type === 'refuse') state.unhandledErrors.push(...decision.errors)
    applySelection(hostTree, this.plan, state)
  }

  private async adopt(hostTree: JestTree, plan: FilePlan, state: CircusState): Promise<void> {
    const { loop, expect } = this
    if (!plan.isPlain) {
      const isConcurrent = [...plan.selection.tests].some((test) => hostTree.caseOf(test).concurrent)
      const lanes =
        isConcurrent && expect && (await loop.startsEarly(state)) ? new Lanes(state, expect, loop) : undefined
      this.execution = new JestExecution(hostTree, plan, state, this.environment, lanes)
    }
    this.plan = plan
  }
}

function testsIn({ children }: CircusBlock): CircusTest[] {
  return children.flatMap((child) => (child.type === 'test' ? child : testsIn(child)))
}

/** Leaves exactly the selected tests to run. The others stay, as skipped, which keeps their snapshots. */
function applySelection(hostTree: JestTree, plan: FilePlan | undefined, state: CircusState): void {
  const matchedSkips = new Set(plan?.matched.filter(({ node }) => node.skip))
  for (const test of hostTree.indexedFile.tests) {
    const circusTest = hostTree.caseOf(test)
    const staysTodo = circusTest.mode === 'todo' && circusTest.parent.mode !== 'skip' && isNamed(circusTest, state)
    if (!(staysTodo ? matchedSkips : plan?.selection.tests)?.has(test)) circusTest.mode = 'skip'
  }
  state.hasFocusedTests = false
  state.testNamePattern = undefined
}
