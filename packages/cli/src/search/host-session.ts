import { stripVTControlCharacters } from 'node:util'
import type { ExperimentPlan, ExperimentResult, HostedSuite } from '@aftertaste/coordinator/experiment'
import type { TestId } from '@aftertaste/core/model'
import { AftertasteError } from '@aftertaste/core/util'
import { HostProcess } from '../host-process.ts'
import { EXPERIMENTS_COMMAND } from '../words.ts'
import { type LabEvent, type LabOrder, type SearchCall, TEAR_DOWN } from './protocol.ts'
import { lastLines, timeOf } from './wording.ts'

/** An experiment that the host did not survive. */
export interface LostExperiment {
  readonly cause: string
  /** The tests that had passed by then. */
  readonly passed: readonly TestId[]
}

/** In milliseconds: how long a host that has hung gets to end by itself. */
const LAST_CHANCE = 10_000

type Answer = HostedSuite | ExperimentResult

/** One process of the host, which runs experiments until it is closed. */
export class HostSession {
  /** How many experiments it has been given. */
  uses = 0
  private readonly call: SearchCall
  private readonly stop: AbortSignal
  private readonly process: HostProcess<LabEvent, LabOrder>
  private isHung = false
  private listener: ((event: LabEvent) => void) | undefined

  /** Whatever is asked of it rejects with the reason of `stop`, once that is aborted. */
  constructor(call: SearchCall, stop: AbortSignal) {
    this.call = call
    this.stop = stop
    this.process = new HostProcess({ args: [EXPERIMENTS_COMMAND] }, { event: (event) => this.listener?.(event) })
  }

  /** Starts the host. Resolves once it has read its config, found its files and run its global set-up. */
  async start(patience: number): Promise<HostedSuite> {
    const answer = await this.ask(this.call, patience)
    if (!('cause' in answer)) return answer as HostedSuite
    const output = stripVTControlCharacters(this.process.output).trim()
    const advice = output ? [] : ['It may have found no test file. Check the paths, and the folder that you run it in.']
    throw new AftertasteError([`Cannot run the tests: ${answer.cause}.`, ...lastLines(output), ...advice].join('\n'))
  }

  /** The experiment is lost if the host ends, or if no test does for `patience` milliseconds. */
  perform(plan: ExperimentPlan, patience: number): Promise<ExperimentResult | LostExperiment> {
    this.uses++
    return this.ask(plan, patience) as Promise<ExperimentResult | LostExperiment>
  }

  /** Lets the host run its global tear-down. */
  close(): Promise<void> {
    return this.process.stop(this.isHung ? LAST_CHANCE : TEAR_DOWN)
  }

  private async ask(order: LabOrder, patience: number): Promise<Answer | LostExperiment> {
    const { stop, call } = this
    stop.throwIfAborted()
    const passed: TestId[] = []
    let timer: NodeJS.Timeout | undefined
    let abort = (): void => {}
    try {
      return await new Promise((resolve, reject) => {
        const lose = (how: string): void => {
          this.isHung = true
          resolve({ cause: `${call.host.name} ${how}`, passed })
        }
        abort = () => reject(stop.reason)
        stop.addEventListener('abort', abort)
        timer = setTimeout(() => lose(`made no progress for ${timeOf(patience)}`), patience)
        void this.process.ended.then(lose)
        this.listener = (event) => {
          timer?.refresh()
          if (event.type === 'answer') resolve(event.answer)
          else if (event.hasPassed) passed.push(event.test)
        }
        this.process.send(order)
      })
    } finally {
      clearTimeout(timer)
      stop.removeEventListener('abort', abort)
      this.listener = undefined
    }
  }
}
