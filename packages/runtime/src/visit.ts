import type { Briefing } from '@aftertaste/core/briefing'
import { choose } from '@aftertaste/core/choice'
import { cycleProblem } from '@aftertaste/core/cycles'
import { AftertasteError, isUserError } from '@aftertaste/core/errors'
import { linkedGraph } from '@aftertaste/core/links'
import { type Listing, positionsOf, type Test } from '@aftertaste/core/listing'
import type { FileName } from '@aftertaste/core/names'
import { parsePattern } from '@aftertaste/core/pattern/index'
import type { FileNode } from '@aftertaste/core/tree'
import { noMatchProblem } from '@aftertaste/core/unmatched'
import { Channel } from './channel.ts'
import { type FilePlan, planFile } from './file-plan.ts'
import { Outside } from './outside.ts'
import { splitRetryProblem } from './split-retry.ts'

export interface LoadedFile {
  readonly tree: FileNode
  readonly listing: Listing
  readonly hostOrder: readonly Test[]
  /** The tests that the host's own filters keep. */
  readonly chosen: ReadonlySet<Test>
}

export type Decision =
  | { readonly type: 'run'; readonly plan: FilePlan }
  | { readonly type: 'withdraw' }
  /** The file must fail before any test runs. */
  | { readonly type: 'refuse'; readonly errors: readonly Error[] }

const NO_CHANNEL =
  "What files share needs a socket, which aftertaste could not open for this file. In Jest, the project's runner must " +
  'extend jest-runner, and pass it each file once. The temporary folder (TMPDIR) must exist and be writable.'

/** One load of a file in a worker: it decides what the file is to do, with the coordinator where that takes one. */
export class Visit {
  private readonly name: FileName
  private readonly briefing: Briefing
  private channel: Channel | undefined
  private opening: Promise<number> | undefined

  constructor(name: FileName, briefing: Briefing) {
    this.name = name
    this.briefing = briefing
  }

  /** Connects, and resolves with a number that no other open file has. */
  open(slot?: number): Promise<number> {
    if (!this.briefing.address) return Promise.reject(new AftertasteError(NO_CHANNEL))
    this.channel ??= new Channel(this.briefing.address)
    this.opening ??= this.channel.ask('open', this.name, slot)
    return this.opening
  }

  /** `adopt` gets the plan of a file that is to run, and throws an `AftertasteError` if the host cannot follow it. */
  async decide(file: LoadedFile, adopt?: (plan: FilePlan) => Promise<void>): Promise<Decision> {
    let decision: Decision
    try {
      decision = await this.negotiate(file)
      if (decision.type === 'run') await adopt?.(decision.plan)
    } catch (error) {
      if (!isUserError(error)) throw error
      decision = { type: 'refuse', errors: [error] }
    }
    if (decision.type === 'refuse') this.channel?.tell('refused')
    return decision
  }

  async close(): Promise<void> {
    await this.channel?.close()
  }

  private async connect(): Promise<Channel> {
    await this.open()
    return this.channel as Channel
  }

  private async negotiate({ tree, listing, hostOrder, chosen }: LoadedFile): Promise<Decision> {
    const { briefing } = this
    const { graph, links, problems } = linkedGraph([listing], briefing.rules)
    const unmatched = links.filter((link) => !link.reach && graph.joinOf(link).needs.length === 0)
    const errors = [...problems, ...unmatched.map((link) => noMatchProblem(link, listing.tests)), cycleProblem(graph)]
    if (errors.some(Boolean)) return refusal(errors.filter((error) => error !== undefined))

    const input = { listing, graph, hostOrder, byHost: chosen, briefing, connect: () => this.connect() }
    const remote = links.filter((link) => link.reach)
    if (briefing.listing || (remote.length === 0 && !briefing.coordinated)) {
      const patterns = briefing.patterns.map((text) => parsePattern(text))
      return acceptance(planFile({ ...input, chosen: choose(listing.tests, chosen, patterns) }))
    }

    const channel = await this.connect()
    const verdict = await channel.ask('loaded', {
      tree,
      chosen: positionsOf(chosen),
      hostOrder: positionsOf(hostOrder),
    })
    if (verdict.type !== 'run') return verdict.type === 'refuse' ? refusal(verdict.errors) : verdict
    const { terms } = verdict
    const testsAt = (positions: readonly number[]): Test[] => positions.map((at) => listing.tests[at - 1] as Test)
    for (const test of testsAt(terms.unordered ?? [])) graph.release(test)
    const plan = planFile({
      ...input,
      chosen: testsAt(terms.chosen),
      demanded: testsAt(terms.demanded),
      order: terms.order && testsAt(terms.order),
      outside: new Outside(channel, remote, terms),
    })
    return acceptance(plan)
  }
}

function acceptance(plan: FilePlan): Decision {
  const problems = plan.listing.scopes.flatMap((scope) => splitRetryProblem(plan, scope) ?? [])
  return problems.length > 0 ? refusal(problems) : { type: 'run', plan }
}

function refusal(problems: readonly { message: string; site?: string | undefined }[]): Decision {
  return { type: 'refuse', errors: problems.map(({ message, site }) => new AftertasteError(message, site)) }
}
