import { execFileSync } from 'node:child_process'
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { inject } from 'vitest'
import { ALL_HOST_VERSIONS, DIALECTS, type Dialect, type HostVersion, type Setup } from './hosts.ts'
import { install } from './install.ts'
import { endGroup, leftovers } from './leftovers.ts'
import { linkPackages } from './packages.ts'
import { cleanEnv, type Process, startProcess } from './process.ts'
import { LOGS, type Run, readLog, readRun, reportFileIn } from './result.ts'
import { type Files, prepareSource } from './source.ts'

export interface ProjectOptions {
  /** Default: `line`. A host config among the files replaces the generated one. */
  setup?: Setup
  /** aftertaste's config: the argument of the plugin or wrapper where there is one, else the key in package.json. */
  config?: object
  /** Vitest's `test` options, or Jest's config. */
  hostConfig?: object
  packageJson?: object
  /** More packages to install, such as `jsdom` or `ts-jest`. They are listed in test/hosts/extras. */
  packages?: string[]
  /** Fills the results' `loads`. A setup file counts, so that the test files stay plain to read. */
  countLoads?: boolean
}

export interface RunOptions {
  /** Start the host through `aftertaste run`, which is what lets `args` hold aftertaste's flags. */
  cli?: boolean
  args?: string[]
  env?: Record<string, string>
  /** The folder to start in, relative to the root. */
  cwd?: string
  /** Default: 1. `serial` is `--runInBand` or `--no-file-parallelism`. */
  workers?: number | 'serial'
  /** Start the host in watch mode. Jest then needs a `commit`. */
  watch?: boolean
  /** Milliseconds after which the run is killed and the test fails. */
  deadline?: number
}

export interface StartedRun extends Omit<Process, 'done'> {
  /** Resolves once the trace holds `event`, and rejects if the run ends first. */
  traced(event: string): Promise<void>
  /** Adds `event` to the trace, for a test that waits for it. */
  trace(event: string): void
  /** In watch mode, the next run to end, with only its own part of the trace. */
  nextRun(): Promise<Run>
  done: Promise<Run>
}

const POLL_MILLISECONDS = 10

/** A user's project in a temporary folder, with aftertaste and one host installed. */
export class Project {
  readonly root: string
  /** The `TMPDIR` of its runs, so that caches and sockets go when the project does. */
  readonly tmp: string
  /** The Node binary that its host needs. */
  readonly node: string
  readonly #folder = mkdtempSync(join(inject('scratch'), 'p'))
  readonly #version: HostVersion
  readonly #dialect: Dialect
  readonly #processes: Process[] = []
  #hasStrays = false

  constructor(version: HostVersion, files: Files, options: ProjectOptions = {}) {
    const { setup = 'line', config, packageJson, countLoads } = options
    this.#version = version
    this.node = version.node
    this.#dialect = DIALECTS[version.name]
    const counter = countLoads && { [this.#dialect.setupFilesKey]: ['./count-loads.js'] }
    const hostConfig = { ...counter, ...options.hostConfig }
    this.root = join(this.#folder, 'app')
    this.tmp = join(this.#folder, 't')
    mkdirSync(this.tmp)
    install(this.root, version)
    linkPackages(this.root, version, options.packages ?? [])
    this.write({
      'package.json': JSON.stringify({
        name: 'app',
        private: true,
        devDependencies: { aftertaste: '*', [version.name]: '*' },
        aftertaste: this.#dialect.takesConfig(setup) ? undefined : config,
        ...packageJson,
      }),
      [this.#dialect.configFile]: this.#dialect.configSource({ setup, config, hostConfig }),
      ...(countLoads && { 'count-loads.js': 'loaded()' }),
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

  /** Commits the files that match git's `pathspecs`, in a repository that it makes if need be. The rest count as changed. */
  commit(...pathspecs: string[]): void {
    const env = cleanEnv({ GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' })
    const git = (...args: string[]) => execFileSync('git', args, { cwd: this.root, env, stdio: 'pipe' })
    git('init')
    writeFileSync(join(this.root, '.git/info/exclude'), 'node_modules\n')
    git('add', '--', ...pathspecs)
    git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--allow-empty', '-m', 'Save')
  }

  /** The processes and sockets that its runs have left behind. A worker gets `patience` milliseconds to end. */
  async leftovers(patience = 5000): Promise<string[]> {
    const groups = this.#processes.map(({ pid }) => pid)
    const found = await leftovers(this.tmp, groups, patience)
    this.#hasStrays = found.some((entry) => entry.startsWith('process '))
    return found
  }

  run(options?: RunOptions): Promise<Run> {
    return this.start(options).done
  }

  start(options: RunOptions = {}): StartedRun {
    const { cli = false, args = [], workers = 1, watch = false } = options
    const { runArgs, watchArgs, serialArg, reportArgs } = this.#dialect
    const command = cli
      ? [this.#bin('aftertaste'), 'run']
      : [this.#bin(this.#version.name), ...(watch ? watchArgs : runArgs)]
    const workersArgs = workers === 'serial' ? [serialArg] : [`--maxWorkers=${workers}`]
    // Above its minimum, the pool of Vitest 3.2 replaces no worker for the last file while another is busy.
    // Without isolation it also dies of "Terminating worker thread", with or without aftertaste.
    const keepsFewer = this.#version === ALL_HOST_VERSIONS['vitest-3'] && workers !== 'serial'
    if (keepsFewer) workersArgs.push(`--minWorkers=${workers}`)
    return this.#start(
      (logs) => [this.node, ...command, ...reportArgs(reportFileIn(logs)), ...workersArgs, ...args],
      options,
    )
  }

  /** Runs an entry of `node_modules/.bin` with exactly these arguments. There is a trace, but no report to read. */
  exec(bin: string, args: string[], options: Pick<RunOptions, 'env' | 'cwd' | 'deadline'> = {}): Promise<Run> {
    return this.launch(bin, args, options).done
  }

  /** As `exec`, for a test that acts while it runs. */
  launch(bin: string, args: string[], options: Pick<RunOptions, 'env' | 'cwd' | 'deadline'> = {}): StartedRun {
    return this.#start(() => [this.node, this.#bin(bin), ...args], options)
  }

  /** Runs a line as it would be typed, in a POSIX shell. `npx` installs nothing. */
  shell(line: string): Promise<Run> {
    const PATH = [dirname(this.node), process.env.PATH].join(delimiter)
    const env = {
      PATH,
      npm_config_yes: 'false',
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
      // npm's warnings about the user's own .npmrc are no part of a command's output.
      npm_config_loglevel: 'error',
    }
    return this.#start(() => ['sh', '-c', line], { env }).done
  }

  async remove(): Promise<void> {
    for (const started of this.#processes) started.kill('SIGKILL', 'group')
    await Promise.allSettled(this.#processes.map(({ done }) => done))
    if (this.#hasStrays) for (const { pid } of this.#processes) endGroup(pid)
    rmSync(this.#folder, { recursive: true, force: true })
  }

  #bin(name: string): string {
    return join(this.root, 'node_modules/.bin', name)
  }

  #start(commandFor: (logs: string) => string[], { env, cwd = '.', deadline }: RunOptions): StartedRun {
    const logs = mkdtempSync(join(this.#folder, 'logs-'))
    for (const log of LOGS) writeFileSync(join(logs, log), '')
    const [command, ...args] = commandFor(logs)
    const started = startProcess(command, args, {
      cwd: join(this.root, cwd),
      env: { SCENARIO_LOGS: logs, TMPDIR: this.tmp, ...env },
      deadline,
    })
    this.#processes.push(started)

    async function until(isMet: () => boolean, what: string): Promise<void> {
      while (!isMet()) {
        const exit = await Promise.race([started.done, sleep(POLL_MILLISECONDS)])
        if (exit && !isMet()) throw new Error(`The run ended without ${what}:\n${exit.output}`)
      }
    }

    return {
      ...started,
      traced: (event) =>
        until(() => readLog(logs, 'trace').some((entry) => entry.event === event), `tracing "${event}"`),
      trace: (event) => appendFileSync(join(logs, 'trace'), `${JSON.stringify({ event })}\n`),
      nextRun: async () => {
        await until(() => hasReport(logs), 'a report')
        const output = started.output()
        const run = readRun({ exitCode: null, signal: null, stdout: '', stderr: '', output }, this.root, logs)
        rmSync(reportFileIn(logs))
        for (const log of LOGS) writeFileSync(join(logs, log), '')
        return run
      },
      done: started.done.then((exit) => readRun(exit, this.root, logs)),
    }
  }
}

/** A report that does not parse is still being written. */
function hasReport(logs: string): boolean {
  try {
    return Boolean(JSON.parse(readFileSync(reportFileIn(logs), 'utf8')))
  } catch {
    return false
  }
}
