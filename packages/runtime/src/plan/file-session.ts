import { type FileName, positionsOf, type Test, testAt } from '@aftertaste/core/model'
import { parsePattern } from '@aftertaste/core/pattern'
import { crossesFiles, dependencyGraph, type Graph, graphProblems, matchTests } from '@aftertaste/core/plan'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import { AftertasteError, isUserError } from '@aftertaste/core/util'
import { RpcClient } from '../rpc/client.ts'
import { OtherFiles } from '../rpc/other-files.ts'
import { withChosenTests } from './chosen-tests.ts'
import { type FilePlan, planFile } from './file-plan.ts'
import type { LoadedFile } from './loaded-file.ts'
import { isAlone } from './lock-scopes.ts'
import { splitRetryProblem } from './split-retry.ts'

export type Decision =
  | { readonly type: 'run'; readonly plan: FilePlan }
  /** The file runs no test and is not reported. The coordinator queues it again if it is needed. */
  | { readonly type: 'withdraw' }
  /** The file must fail before any test runs. */
  | { readonly type: 'refuse'; readonly errors: readonly Error[] }

const NO_SOCKET =
  "What files share needs a socket, which aftertaste could not open for this file. In Jest, the project's runner must " +
  'extend jest-runner, and pass it each file once. The temporary folder (TMPDIR) must exist and be writable.'

/**
 * One load of a file in a worker. It decides whether and how the file runs, and asks the coordinator if that depends on
 * other files.
 */
export class FileSession {
  private readonly name: FileName
  private readonly workerConfig: WorkerConfig
  private client: RpcClient | undefined
  private opening: Promise<number> | undefined

  constructor(name: FileName, workerConfig: WorkerConfig) {
    this.name = name
    this.workerConfig = workerConfig
  }

  /**
   * Connects to the coordinator. Resolves with a worker number that no other open file has: `slot`, if that is free.
   */
  async open(slot?: number): Promise<number> {
    this.opening ??= this.connection().open(slot)
    return this.opening
  }

  /** `adopt` gets the plan of a file that is to run, and throws an `AftertasteError` if the host cannot follow it. */
  async decide(file: LoadedFile, adopt?: (plan: FilePlan) => Promise<void>): Promise<Decision> {
    const { experiment } = this.workerConfig
    let decision: Decision
    try {
      decision = await this.negotiate(experiment ? withChosenTests(file, experiment) : file)
      if (decision.type === 'run') await adopt?.(decision.plan)
      if (decision.type === 'run' && experiment?.meets) await this.connection().ask('meet')
    } catch (error) {
      if (!isUserError(error)) throw error
      decision = { type: 'refuse', errors: [error] }
    }
    if (decision.type === 'refuse') this.client?.tell('refused')
    return decision
  }

  close(): Promise<void> | undefined {
    return this.client?.close()
  }

  private async connect(): Promise<RpcClient> {
    await this.open()
    return this.connection()
  }

  private connection(): RpcClient {
    const { address } = this.workerConfig
    if (!address) throw new AftertasteError(NO_SOCKET)
    this.client ??= new RpcClient(address, this.name)
    return this.client
  }

  /** A clean-up may have to wait for other files, and a test that runs alone needs them all to be idle. */
  private concernsOthers({ cleanUps, indexedFiles }: Graph): boolean {
    const { address, isStandalone } = this.workerConfig
    if (!address || isStandalone) return false
    return cleanUps.size > 0 || indexedFiles.some(({ scopes }) => scopes.some(isAlone))
  }

  private async negotiate({ tree, indexedFile, hostOrder, isKeptByHost, isReordered }: LoadedFile): Promise<Decision> {
    const { workerConfig } = this
    const built = dependencyGraph([indexedFile], workerConfig.rules)
    // Only the coordinator can check whether a target in other files matches anything.
    const problems = graphProblems(built, () => undefined)
    if (problems.length > 0) return refusal(problems)

    const { graph, dependencies } = built
    const input = {
      indexedFile,
      graph,
      hostOrder,
      isKeptByHost,
      isReordered,
      workerConfig,
      connect: () => this.connect(),
    }
    const remote = dependencies.filter(crossesFiles)
    if (workerConfig.isListing || !(remote.length > 0 || workerConfig.coordinated || this.concernsOthers(graph))) {
      const patterns = workerConfig.patterns.map((text) => parsePattern(text))
      return acceptance(planFile({ ...input, matched: matchTests(indexedFile.tests, isKeptByHost, patterns) }))
    }

    const keptByHost = positionsOf(indexedFile.tests.filter(isKeptByHost))
    const report = { tree, keptByHost, hostOrder: positionsOf(hostOrder) }
    // The coordinator reads calls in order, so the report need not wait for the answer to `open`.
    const client = this.connection()
    const [, decision] = await Promise.all([this.open(), client.ask('loaded', report)])
    if (decision.type !== 'run') return decision.type === 'refuse' ? refusal(decision.errors) : decision
    const { orders } = decision
    const testsAt = (positions: readonly number[]): Test[] => positions.map((at) => testAt(indexedFile, at))
    for (const test of testsAt(orders.unordered ?? [])) graph.release(test)
    const plan = planFile({
      ...input,
      matched: testsAt(orders.matched),
      pulledIn: testsAt(orders.pulledIn),
      order: orders.order && testsAt(orders.order),
      deferred: testsAt(orders.deferred ?? []),
      otherFiles: new OtherFiles(client, remote, orders),
    })
    return acceptance(plan)
  }
}

function acceptance(plan: FilePlan): Decision {
  const problems = plan.indexedFile.scopes
    .filter(({ node }) => node.retry)
    .map((scope) => splitRetryProblem(plan, scope))
    .filter((each) => each !== undefined)
  return problems.length > 0 ? refusal(problems) : { type: 'run', plan }
}

function refusal(problems: readonly { message: string; site?: string | undefined }[]): Decision {
  return { type: 'refuse', errors: problems.map(({ message, site }) => new AftertasteError(message, site)) }
}
