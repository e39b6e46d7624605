import { remember } from '@aftertaste/core/util'
import type { Context, JestProjectConfig, JestTest, SequencerOptions } from '../host-types.ts'
import { loadTransformed } from './private-api/packages.ts'
import { hasJestsRunner, loadRunner } from './private-api/runner.ts'
import type { Turn } from './private-api/turns.ts'
import type { SteeredRunner } from './steered-runner.ts'

type GlobalSetUp = (globalConfig: unknown, config: JestProjectConfig) => unknown

/** The runner of each project, including a project that joins the run only when one of its files is pulled in. */
export class Runners {
  readonly all: SteeredRunner[]
  private readonly options: SequencerOptions
  private readonly steer: (turn: Turn) => SteeredRunner
  private readonly byContext = new Map<Context, SteeredRunner>()
  private readonly late = new Map<Context, Promise<SteeredRunner>>()
  private readonly setUps: Map<string | undefined, Promise<unknown> | undefined>

  /** `started` are the files that Jest began with. It has run their projects' global set-ups. */
  constructor(
    turns: readonly Turn[],
    started: readonly JestTest[],
    options: SequencerOptions,
    steer: (turn: Turn) => SteeredRunner,
  ) {
    this.options = options
    this.steer = steer
    this.all = turns.map(steer)
    const configs = [options.globalConfig, {}, ...started.map(({ context }) => context.config)]
    this.setUps = new Map(
      configs.map(({ globalSetup }: { globalSetup?: string | undefined }) => [globalSetup, undefined]),
    )
    for (const runner of this.all) for (const { context } of runner.turn.tests) this.byContext.set(context, runner)
    for (const context of options.contexts.filter((each) => !this.byContext.has(each))) {
      const twin = [...this.byContext].find(([other]) => haveSameRunner(other.config, context.config))
      // A runner is shared only if the project's global set-up has run: live workers would miss the variables it sets.
      if (twin && this.setUps.has(context.config.globalSetup)) this.byContext.set(context, twin[1])
    }
  }

  /** A runner of the project's own counts too, as it may set things up around its files. */
  get hasGlobalSetUp(): boolean {
    const configs = this.options.contexts.map(({ config }) => config)
    return (
      [this.options.globalConfig, ...configs].some(
        ({ globalSetup, globalTeardown }) => globalSetup || globalTeardown,
      ) || !configs.every(hasJestsRunner)
    )
  }

  /** `undefined` until `prepare` has made one. */
  find({ context }: JestTest): SteeredRunner | undefined {
    return this.byContext.get(context)
  }

  /** Runs the project's global set-up and makes its runner, unless that is done. */
  async prepare(test: JestTest): Promise<SteeredRunner> {
    return this.find(test) ?? remember(this.late, test.context, () => this.add(test))
  }

  private async add(test: JestTest): Promise<SteeredRunner> {
    const { config } = test.context
    const { globalSetup } = config
    await remember(this.setUps, globalSetup, () =>
      loadTransformed<GlobalSetUp>(config, globalSetup as string, (setUp) => setUp(this.options.globalConfig, config)),
    )
    const { runner: first, options, listeners } = (this.all[0] as SteeredRunner).turn
    const runner = new (await loadRunner(config))(first._globalConfig, first._context, config.runnerOptions)
    const steered = this.steer({
      runner,
      tests: [test],
      options: { serial: options.serial || Boolean(runner.isSerial) },
      listeners,
    })
    this.all.push(steered)
    this.byContext.set(test.context, steered)
    return steered
  }
}

function haveSameRunner(left: JestProjectConfig, right: JestProjectConfig): boolean {
  return left.runner === right.runner && JSON.stringify(left.runnerOptions) === JSON.stringify(right.runnerOptions)
}
