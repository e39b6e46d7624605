import type { Resolve, SuiteFile } from '@aftertaste/coordinator/host'
import { remember } from '@aftertaste/core/multimap'
import { type FileName, keyOf } from '@aftertaste/core/names'
import { relativeName } from '@aftertaste/core/relative'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'
import { majorOf } from '../versions.ts'
import { runsLast } from './private-api/projects.ts'
import { resolverOf } from './resolver.ts'

const LAST_STAGE = Number.MAX_SAFE_INTEGER

/** Type tests and files for a browser have no worker that could reach the coordinator. */
export function isForeign({ pool }: TestSpecification): boolean {
  return pool === 'typescript' || pool === 'browser'
}

/** Vitest's specifications as our files, and back. */
export class Specs {
  private readonly vitest: Vitest
  private readonly known = new Map<string, { spec: TestSpecification; file: SuiteFile }>()
  private readonly resolvers = new Map<TestProject, Resolve>()

  constructor(vitest: Vitest) {
    this.vitest = vitest
  }

  /** The first specification of a file is the one that counts, since it carries the user's filters. */
  fileOf(spec: TestSpecification): SuiteFile {
    const name = { file: relativeName(this.vitest.config.root, spec.moduleId), project: spec.project.name }
    const resolve = remember(this.resolvers, spec.project, () => resolverOf(spec.project))
    const known = this.known.get(keyOf(name)) ?? { spec, file: { ...name, ...describe(spec), resolve } }
    this.known.set(keyOf(name), known)
    return known.file
  }

  specOf(name: FileName): TestSpecification {
    return this.known.get(keyOf(name))?.spec as TestSpecification
  }

  async listAll(): Promise<SuiteFile[]> {
    const lists = this.vitest.projects.map(async (project) => {
      const { testFiles } = await project.globTestFiles()
      return testFiles.map((path) => project.createSpecification(path))
    })
    const specs = (await Promise.all(lists)).flat()
    return specs.filter((spec) => !isForeign(spec)).map((spec) => this.fileOf(spec))
  }
}

function describe(spec: TestSpecification): Omit<SuiteFile, keyof FileName | 'resolve'> {
  const { config, serializedConfig } = spec.project
  const name = spec.testNamePattern ?? serializedConfig.testNamePattern
  return {
    path: spec.moduleId,
    setUp: config.setupFiles,
    stage: runsLast(spec.project) ? LAST_STAGE : (config.sequence.groupOrder ?? 0),
    filter: {
      name: name ? new RegExp(name) : undefined,
      separator: majorOf(spec.project.vitest) === 5 ? ' > ' : ' ',
      lines: spec.testLines?.length ? spec.testLines : undefined,
      opaque: Boolean(
        Reflect.get(spec, 'testNames') || spec.testIds || spec.testTagsFilter || serializedConfig.tagsFilter,
      ),
    },
  }
}
