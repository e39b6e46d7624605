import {
  type IndexedFile,
  isBareBlock,
  isTest,
  type Member,
  positionsOf,
  type Scope,
  type Test,
  testsOf,
} from '@aftertaste/core/model'
import { arrange, type Graph, isTouched, orderCleanUps, type Selection, select } from '@aftertaste/core/plan'
import type { FileNote, WorkerConfig } from '@aftertaste/core/protocol'
import { append, remember } from '@aftertaste/core/util'
import { extrasOf } from '../collect/extras.ts'
import type { RpcClient } from '../rpc/client.ts'
import type { OtherFiles } from '../rpc/other-files.ts'
import { emptyBlockWarnings } from './empty-blocks.ts'
import type { LoadedFile } from './loaded-file.ts'
import { type LockPlan, planLocks, stepsAround } from './lock-scopes.ts'

/** Which tests of one file run, and in what order. */
export interface FilePlan {
  readonly workerConfig: WorkerConfig
  readonly indexedFile: IndexedFile
  readonly graph: Graph
  readonly selection: Selection
  /** The tests that both the patterns and the host's filters keep, skipped ones included. */
  readonly matched: readonly Test[]
  /** What the adapter attaches to the file's result. Warnings may be added until the file ends. */
  readonly note: FileNote
  /** Present if the file runs under the coordinator. */
  readonly otherFiles: OtherFiles | undefined
  readonly lockPlan: LockPlan
  /** The clean-ups that wait for tests in other files. Nothing else in the file runs while one of them waits. */
  readonly deferred: ReadonlySet<Test>
  /** The file's connection to the coordinator, which is opened when it is first needed. */
  connect(): Promise<RpcClient>
  /** Whether skipping the unselected tests is all that the file needs, so that the host can run it unaided. */
  readonly isPlain: boolean
  /** The selected tests inside `scope`, each after its prerequisites. */
  testsIn(scope: Scope): readonly Test[]
  /** Whether the test is not selected, or the scope has no selected test. */
  isIdle(member: Member): boolean
  /** Whether the host can run `scope` as declared: no dependency, step, block or setting of a group involves a test in it. */
  isFree(scope: Scope): boolean
  /** Whether the test waits for another, or is waited for, while the file runs. */
  isBound(test: Test): boolean
}

export interface PlanInput extends Pick<FilePlan, 'workerConfig' | 'connect'>, Omit<LoadedFile, 'tree'> {
  readonly graph: Graph
  readonly matched: readonly Test[]
  /** The tests that other files pull in. */
  readonly pulledIn?: readonly Test[]
  /**
   * The coordinator's order for the selected tests. It is given when other files have a say in it.
   */
  readonly order?: readonly Test[] | undefined
  readonly deferred?: readonly Test[]
  readonly otherFiles?: OtherFiles
}

export function planFile(input: PlanInput): FilePlan {
  const { indexedFile, graph, hostOrder, matched, otherFiles, workerConfig, connect } = input
  const selection = select(graph, matched, workerConfig.deps, input.pulledIn)
  if (!input.order) orderCleanUps(graph, selection.tests)
  const selected = hostOrder.filter((test) => selection.tests.has(test))
  const order = input.order ?? arrange(graph, selected)
  const lockPlan = planLocks(indexedFile, order, workerConfig.rules)
  for (const steps of lockPlan.chains) graph.addChain(steps)
  // Only the coordinator knows all that these clean-ups wait for, so each waits for everything before it.
  if (input.order && graph.cleanUps.size > 0) graph.addChain(stepsAround(order, (test) => graph.cleanUps.has(test)))
  const isImposed = input.order !== undefined || input.isReordered === true
  const isBound = (test: Test): boolean => isImposed || isTouched(graph.vertexOf(test))

  const members = new Map<Scope, Test[]>()
  const bound = new Set<Scope>()
  /** By position: each test's place in `order`, from 1, or 0 if it does not run. */
  const places = new Int32Array(indexedFile.tests.length + 1)
  order.forEach((test, at) => {
    places[test.position] = at + 1
    let reached = isBound(test) || test.node.id !== undefined
    for (let scope: Scope | undefined = test.parent; scope; scope = scope.parent) {
      reached ||= needsAdapter(scope)
      if (isBareBlock(scope)) continue
      append(members, scope, test)
      if (reached) bound.add(scope)
    }
  })
  // A file may have a bare block for each test, and few of them are ever asked about.
  const inBareBlock = (block: Scope): Test[] => {
    const placeOf = ({ position }: Test): number => places[position] as number
    return testsOf(indexedFile, block)
      .filter(placeOf)
      .sort((left, right) => placeOf(left) - placeOf(right))
  }
  const testsIn = (scope: Scope): readonly Test[] =>
    (isBareBlock(scope) ? remember(members, scope, inBareBlock) : members.get(scope)) ?? []
  return {
    workerConfig,
    connect,
    lockPlan,
    deferred: new Set(input.deferred),
    indexedFile,
    graph,
    selection,
    matched,
    note: noteOf(input, selection),
    otherFiles,
    isPlain: !otherFiles && bound.size === 0 && lockPlan.holders.size === 0,
    testsIn,
    isIdle: (member) => (isTest(member) ? !selection.tests.has(member) : testsIn(member).length === 0),
    isFree: (scope) => !isBareBlock(scope) && !bound.has(scope),
    isBound,
  }
}

/** Whether the scope has settings that the host knows nothing of. */
function needsAdapter(scope: Scope): boolean {
  const { kind, retry, locks, alone } = scope.node
  return kind === 'block' || Boolean(retry || locks || alone || extrasOf(scope).options)
}

function noteOf({ indexedFile, isKeptByHost, matched }: PlanInput, { tests }: Selection): FileNote {
  const leftOut = positionsOf(indexedFile.tests.filter((test) => !tests.has(test) && isKeptByHost(test)))
  const warnings = emptyBlockWarnings(indexedFile)
  return { chosen: matched.length, ...(leftOut.length > 0 && { leftOut }), ...(warnings.length > 0 && { warnings }) }
}
