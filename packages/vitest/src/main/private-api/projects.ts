import type { TestProject, Vitest } from 'vitest/node'
import { VITEST } from '../../versions.ts'
import { internalOf } from './chunks.ts'
import { defaultWorkers, isVitest3, liftPoolLimits, poolSizeOf, runsAlone } from './vitest-3.ts'

const PATCHED = Symbol.for('aftertaste.vitest.patched')

/** The size that Vitest gives its pool for a project's files. */
export function workersOf(project: TestProject): number {
  const { config, vitest } = project
  if (isVitest3(vitest)) return poolSizeOf(project)
  return config.maxWorkers || vitest.config.maxWorkers || defaultWorkers(vitest.config.watch)
}

/** Sizes the pool for the files that start from here on, whatever the config says. */
export function setWorkers(vitest: Vitest, workers: number): void {
  for (const { config } of [vitest, ...vitest.projects]) {
    config.maxWorkers = workers
    if (isVitest3(vitest)) liftPoolLimits(config)
  }
}

/** Vitest runs the projects that have one worker after all the others. */
export function runsLast(project: TestProject): boolean {
  const { config, vitest } = project
  if (config.sequence.groupOrder) return false
  return isVitest3(vitest) ? runsAlone(project) : config.isolate && config.maxWorkers === 1
}

type ResolveStep = (this: Vitest, ...args: unknown[]) => Promise<TestProject[]>

/**
 * Calls `listener` once a Vitest has its projects. The `configureVitest` of a root plugin is called only for projects
 * that extend the root config, and no other hook of a plugin is given the Vitest object.
 */
export async function onProjectsResolved(listener: (vitest: Vitest) => void): Promise<void> {
  const { prototype } = ((await internalOf((await import('vitest/node')).distDir, 'cli-api', 'Vitest')) ?? {}) as {
    prototype?: { resolveProjects?: ResolveStep; _attachProjectServers?: ResolveStep; [PATCHED]?: true }
  }
  const { resolveProjects, _attachProjectServers: attachProjects } = prototype ?? {}
  if (!prototype || !(resolveProjects ?? attachProjects)) throw VITEST.lacks('it does not resolve projects as expected')
  if (prototype[PATCHED]) return
  prototype[PATCHED] = true
  if (attachProjects) {
    prototype._attachProjectServers = function (...args) {
      onProjectsSet(this, () => listener(this))
      return attachProjects.apply(this, args)
    }
  } else if (resolveProjects) {
    prototype.resolveProjects = async function (...args) {
      this.projects = await resolveProjects.apply(this, args)
      listener(this)
      return this.projects
    }
  }
}

/**
 * Calls `listener` as `vitest.projects` is assigned. The method that assigns it goes on to make the reporters, so
 * waiting for that method to return would be too late.
 */
function onProjectsSet(vitest: Vitest, listener: () => void): void {
  const { projects } = vitest
  Object.defineProperty(vitest, 'projects', {
    configurable: true,
    get: () => projects,
    set(value) {
      Object.defineProperty(vitest, 'projects', { value, writable: true, configurable: true, enumerable: true })
      listener()
    },
  })
}

/** Whether the run was asked for only some kinds of files, or some folders, by a flag or the Node API. */
export function cutsProjects(vitest: Vitest): boolean {
  const { config } = vitest
  const { cliOptions = Reflect.get(vitest, '_cliOptions') ?? Reflect.get(vitest, '_options') } = config as {
    cliOptions?: object
  }
  const asked = ['dir', 'cliExclude', 'benchmarkOnly'].some((name) => Reflect.get(cliOptions ?? {}, name))
  return asked || vitest.projects.some((project) => project.config.typecheck.enabled && project.config.typecheck.only)
}
