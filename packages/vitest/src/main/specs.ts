import type { OtherFile, Resolve, SuiteFile } from '@aftertaste/coordinator/host'
import { type FileName, keyOf, relativeName } from '@aftertaste/core/model'
import { groupBy, remember } from '@aftertaste/core/util'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { NAME_SEPARATORS } from '../versions.ts'
import { runsLast } from './private-api/projects.ts'
import { resolverOf } from './resolver.ts'

const LAST_STAGE = Number.MAX_SAFE_INTEGER

/** Type tests and files for a browser have no worker that could reach the coordinator. */
export function isForeign({ pool }: TestSpecification): boolean {
  return pool === 'typescript' || pool === 'browser'
}

/** Maps Vitest's specifications to our files and back. A file has several if it is asked for with several filters. */
export class SpecFiles {
  private readonly vitest: Vitest
  private readonly files = new Map<string, SuiteFile>()
  private readonly specs = new Map<string, TestSpecification[]>()
  private readonly resolvers = new Map<TestProject, Resolve>()

  constructor(vitest: Vitest) {
    this.vitest = vitest
  }

  nameOf({ moduleId, project }: TestSpecification): FileName {
    return { file: relativeName(this.vitest.config.root, moduleId), project: project.name }
  }

  /** The files of `specs`, in their order. These specifications take the place of any that the files had. */
  adopt(specs: readonly TestSpecification[]): SuiteFile[] {
    const own = specs.filter((spec) => !isForeign(spec))
    return [...groupBy(own, (spec) => keyOf(this.nameOf(spec)))].map(([key, all]) => {
      this.specs.set(key, all)
      return remember(this.files, key, () => this.describe(all))
    })
  }

  otherOf(spec: TestSpecification): OtherFile {
    const name = { ...this.nameOf(spec), path: spec.moduleId }
    return spec.pool === 'typescript' ? { ...name, kind: 'types', isTypeCheck: true } : { ...name, kind: 'browser' }
  }

  has(spec: TestSpecification): boolean {
    return this.files.has(keyOf(this.nameOf(spec)))
  }

  allOf(name: FileName): TestSpecification[] {
    return this.specs.get(keyOf(name)) ?? []
  }

  specOf(name: FileName): TestSpecification {
    return this.allOf(name)[0] as TestSpecification
  }

  /** Every test file that runs in a worker. Those that the run was asked for keep the user's filters. */
  async listAll(): Promise<SuiteFile[]> {
    const specs = (await this.glob()).filter((spec) => !isForeign(spec))
    this.adopt(specs.filter((spec) => !this.has(spec)))
    return specs.map((spec) => this.files.get(keyOf(this.nameOf(spec))) as SuiteFile)
  }

  async listOthers(): Promise<FileName[]> {
    return (await this.glob()).filter(isForeign).map((spec) => this.nameOf(spec))
  }

  private async glob(): Promise<TestSpecification[]> {
    const lists = this.vitest.projects.map(async (project) => {
      const { testFiles, typecheckTestFiles } = await project.globTestFiles()
      return [
        ...testFiles.map((path) => project.createSpecification(path)),
        ...typecheckTestFiles.map((path) => project.createSpecification(path, [], 'typescript')),
      ]
    })
    return (await Promise.all(lists)).flat()
  }

  private describe(all: readonly TestSpecification[]): SuiteFile {
    const spec = all[0] as TestSpecification
    const { project } = spec
    const { config } = project
    return {
      ...this.nameOf(spec),
      path: spec.moduleId,
      resolve: remember(this.resolvers, project, () => resolverOf(project)),
      setUp: config.setupFiles,
      stage: runsLast(project) ? LAST_STAGE : (config.sequence.groupOrder ?? 0),
      filter: all.length > 1 ? { opaque: true } : filterOf(spec),
    }
  }
}

function filterOf(spec: TestSpecification): SuiteFile['filter'] {
  const { testNamePattern, tagsFilter } = spec.project.serializedConfig
  const name = spec.testNamePattern ?? testNamePattern
  return {
    name: name ? new RegExp(name) : undefined,
    separators: NAME_SEPARATORS,
    lines: spec.testLines?.length ? spec.testLines : undefined,
    opaque: Boolean(Reflect.get(spec, 'testNames') || spec.testIds || spec.testTagsFilter || tagsFilter),
  }
}
