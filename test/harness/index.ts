import { describe, it, onTestFailed, onTestFinished } from 'vitest'
import { ALL_HOST_VERSIONS, HOST_VERSIONS, type HostName, type HostVersion } from './hosts.ts'
import { Project, type ProjectOptions, type RunOptions } from './project.ts'
import type { FileResults, FolderResults, Run } from './result.ts'
import type { Files } from './source.ts'

export { expectInOrder, expectNoInternalStack, withoutSkipped } from './assertions.ts'
export type { HostName, Setup } from './hosts.ts'
export { JEST_PARTS, passing, vitestConfig } from './parts.ts'
export { cleanEnv, startProcess } from './process.ts'
export { Project, type ProjectOptions, type RunOptions, type StartedRun } from './project.ts'
export type { FileResults, FolderResults, Outcome, Run } from './result.ts'
export type { Files } from './source.ts'

export interface Options extends ProjectOptions, RunOptions {
  /** Called once the files are written, before the run. */
  prepare?(project: Project): void
}

/** Set `FULL_MATRIX=1` to run the combinations that the default run only samples. */
export const FULL_MATRIX = process.env.FULL_MATRIX === '1'

export class Host {
  readonly name: HostName
  readonly label: string
  readonly #version: HostVersion

  constructor(version: HostVersion) {
    this.name = version.name
    this.label = version.label
    this.#version = version
  }

  /** Runs `files` once, in a project of their own. */
  async run(files: Files, options?: Options): Promise<Run> {
    const project = new Project(this.#version, files, options)
    try {
      options?.prepare?.(project)
      return await project.run(options)
    } finally {
      await project.remove()
    }
  }

  /** A project for several runs, which lasts until the calling test ends. */
  project(files: Files, options?: ProjectOptions): Project {
    const project = new Project(this.#version, files, options)
    onTestFinished(() => project.remove())
    return project
  }

  /** For what one version lacks. Each key is as in `HOSTS`. */
  is(...keys: string[]): boolean {
    const unknown = keys.find((key) => !(key in ALL_HOST_VERSIONS))
    if (unknown) throw new Error(`There is no host ${unknown}.`)
    return keys.some((key) => this.#version === ALL_HOST_VERSIONS[key])
  }

  /** The flag that stops a run at its first failure. Jest reads `--bail=1` as false. */
  get bail(): string {
    return this.pick({ vitest: '--bail=1', jest: '--bail' })
  }

  /** For what the hosts spell differently. */
  pick<T>(choices: Record<HostName, T>): T {
    return choices[this.name]
  }
}

export const hosts: readonly Host[] = HOST_VERSIONS.map((version) => new Host(version))

/** Declares one test for each host, or for each version of the host named `only`. */
export function forEachHost(name: string, body: (host: Host) => Promise<void>, only?: HostName): void {
  for (const host of hosts) {
    if (only === undefined || host.name === only) it(`${name} (${host.label})`, () => body(host))
  }
}

let turns = 0

/** For a slow scenario that hardly depends on the host: the hosts take turns, unless `FULL_MATRIX` is set. */
export function forOneHost(name: string, body: (host: Host) => Promise<void>): void {
  const host = hosts[turns++ % hosts.length]
  if (FULL_MATRIX) forEachHost(name, body)
  else it(`${name} (${host.label})`, () => body(host))
}

/** The options for a project in which `@/x` is `src/x`. It counts loads, unless it has its own `setUp` file. */
export function withAlias(host: Host, { setUp }: { setUp?: string } = {}): Options {
  const setUps = setUp && [setUp]
  const hostConfig = host.pick({
    vitest: { alias: { '@': '/src' }, ...(setUps && { setupFiles: setUps }) },
    jest: { moduleNameMapper: { '^@/(.*)$': '<rootDir>/src/$1' }, ...(setUps && { setupFilesAfterEnv: setUps }) },
  })
  return { hostConfig, countLoads: !setUp }
}

export interface SharedRun {
  host: Host
  /** Adds a test file to the run, and declares a test that checks its part of the results. */
  scenario(name: string, source: string, check: (file: FileResults, run: Run) => void): void
  /** The same for several files, in a folder of their own. `files` may be a function of the folder's name. */
  folder(
    name: string,
    files: Files | ((folder: string) => Files),
    check: (folder: FolderResults, run: Run) => void,
  ): void
  /** Declares a test of the run as a whole. */
  overall(name: string, check: (run: Run) => void): void
  /** Adds files, such as helper modules, that have no test of their own. */
  add(files: Files): void
}

const slugOf = (title: string): string => title.replace(/\W+/g, '-').replace(/^-|-$/g, '')

/** Starting a host costs far more than a test file does, so independent scenarios share one run on each host. */
export function sharedRun(
  name: string,
  options: Options | ((host: Host) => Options),
  body: (shared: SharedRun) => void,
  only?: HostName,
) {
  for (const host of hosts) {
    if (only !== undefined && host.name !== only) continue
    describe(`${name} (${host.label})`, () => {
      const files: Files = {}
      let started: Promise<Run> | undefined

      const overall: SharedRun['overall'] = (title, check) => {
        // The run's own deadline ends the wait, and says more than a timeout would.
        it(title, { timeout: 0 }, async () => {
          started ??= host.run(files, typeof options === 'function' ? options(host) : options)
          const run = await started
          if (process.env.SHOW_HOST_OUTPUT) onTestFailed(() => console.error(run.output))
          check(run)
        })
      }

      const scenario: SharedRun['scenario'] = (title, source, check) => {
        const file = `${slugOf(title)}.test.ts`
        if (file in files) throw new Error(`Two scenarios would be written to ${file}`)
        files[file] = source
        overall(title, (run) => check(run.file(file), run))
      }

      const folder: SharedRun['folder'] = (title, own, check) => {
        const slug = slugOf(title)
        if (Object.keys(files).some((file) => file.startsWith(`${slug}/`))) {
          throw new Error(`Two scenarios would be written to ${slug}/`)
        }
        for (const [file, source] of Object.entries(typeof own === 'function' ? own(slug) : own)) {
          files[`${slug}/${file}`] = source
        }
        overall(title, (run) => check(run.folder(slug), run))
      }

      body({ host, scenario, folder, overall, add: (more) => Object.assign(files, more) })
    })
  }
}
