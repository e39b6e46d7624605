import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { inject } from 'vitest'
import { DIALECTS, type Dialect, type HostVersion, type Setup } from './hosts.ts'
import { install } from './install.ts'
import { type Process, startProcess } from './process.ts'
import { type Run, readRun, readTrace, reportFileIn } from './result.ts'
import { type Files, prepareSource } from './source.ts'

export interface ProjectOptions {
  /** Default: `line`. A host config among the files replaces the generated one. */
  setup?: Setup
  /** aftertaste's config: the argument of the plugin or wrapper where there is one, else the key in package.json. */
  config?: object
  /** Vitest's `test` options, or Jest's config. */
  hostConfig?: object
  packageJson?: object
}

export interface RunOptions {
  /** Start the host through `aftertaste run`, which is what lets `args` hold aftertaste's flags. */
  cli?: boolean
  args?: string[]
  env?: Record<string, string>
  /** Default: 1. */
  workers?: number
  /** Milliseconds after which the run is killed and the test fails. */
  deadline?: number
}

export interface StartedRun extends Omit<Process, 'done'> {
  /** Resolves once the trace holds `event`, and rejects if the run ends first. */
  traced(event: string): Promise<void>
  done: Promise<Run>
}

const POLL_MILLISECONDS = 10

/** A user's project in a temporary folder, with aftertaste and one host installed. */
export class Project {
  readonly root: string
  /** The `TMPDIR` of its runs, so that caches and sockets go when the project does. */
  readonly tmp: string
  readonly #folder = mkdtempSync(join(inject('scratch'), 'p'))
  readonly #version: HostVersion
  readonly #dialect: Dialect
  readonly #processes: Process[] = []

  constructor(version: HostVersion, files: Files, options: ProjectOptions = {}) {
    const { setup = 'line', config, hostConfig = {}, packageJson } = options
    this.#version = version
    this.#dialect = DIALECTS[version.name]
    this.root = join(this.#folder, 'app')
    this.tmp = join(this.#folder, 't')
    mkdirSync(this.tmp)
    install(this.root, version)
    this.write({
      'package.json': JSON.stringify({
        name: 'app',
        private: true,
        devDependencies: { aftertaste: '*', [version.name]: '*' },
        aftertaste: this.#dialect.takesConfig(setup) ? undefined : config,
        ...packageJson,
      }),
      [this.#dialect.configFile]: this.#dialect.configSource({ setup, config, hostConfig }),
      ...files,
    })
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.root, name)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, prepareSource(name, content, this.#dialect))
    }
  }

  read(name: string): string {
    return readFileSync(join(this.root, name), 'utf8')
  }

  run(options?: RunOptions): Promise<Run> {
    return this.start(options).done
  }

  start(options: RunOptions = {}): StartedRun {
    const { cli = false, args = [], workers = 1 } = options
    const command = cli ? [this.#bin('aftertaste'), 'run'] : [this.#bin(this.#version.name), ...this.#dialect.runArgs]
    const argsFor = (logs: string) => [...this.#dialect.reportArgs(reportFileIn(logs)), `--maxWorkers=${workers}`]
    return this.#start((logs) => [...command, ...argsFor(logs), ...args], options)
  }

  /** Runs an entry of `node_modules/.bin` with exactly these arguments. There is a trace, but no report to read. */
  exec(bin: string, args: string[], options: Pick<RunOptions, 'env' | 'deadline'> = {}): Promise<Run> {
    return this.#start(() => [this.#bin(bin), ...args], options).done
  }

  async remove(): Promise<void> {
    for (const started of this.#processes) started.kill('SIGKILL', 'group')
    await Promise.allSettled(this.#processes.map(({ done }) => done))
    rmSync(this.#folder, { recursive: true, force: true })
  }

  #bin(name: string): string {
    return join(this.root, 'node_modules/.bin', name)
  }

  #start(argsFor: (logs: string) => string[], { env, deadline }: RunOptions): StartedRun {
    const logs = mkdtempSync(join(this.#folder, 'logs-'))
    for (const log of ['trace', 'meetings']) writeFileSync(join(logs, log), '')
    const started = startProcess(this.#version.node, argsFor(logs), {
      cwd: this.root,
      env: { SCENARIO_LOGS: logs, TMPDIR: this.tmp, ...env },
      deadline,
    })
    this.#processes.push(started)

    async function traced(event: string): Promise<void> {
      const isTraced = () => readTrace(logs).some((entry) => entry.event === event)
      while (!isTraced()) {
        const exit = await Promise.race([started.done, sleep(POLL_MILLISECONDS)])
        if (exit && !isTraced()) throw new Error(`The run ended without tracing "${event}":\n${exit.output}`)
      }
    }

    return { ...started, traced, done: started.done.then((exit) => readRun(exit, this.root, logs)) }
  }
}
