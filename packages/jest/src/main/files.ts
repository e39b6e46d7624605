import type { HostFilter, OtherFile, Resolve, SuiteFile } from '@aftertaste/coordinator/host'
import { type FileName, keyOf, relativeName } from '@aftertaste/core/model'
import { remember } from '@aftertaste/core/util'
import { type Context, type JestTest, projectOf, type SequencerOptions } from '../host-types.ts'
import { resolverOf } from './private-api/resolver.ts'
import { isSteerable } from './private-api/runner.ts'
import { testPathsOf } from './private-api/search.ts'

/** Maps Jest's `Test` objects, each of which is a file, to our files and back. */
export class Files {
  private readonly options: SequencerOptions
  private readonly filter: HostFilter
  private readonly known = new Map<string, JestTest>()
  private readonly relativePaths = new Map<string, string>()
  private readonly steerable = new Map<string, Promise<boolean>>()
  private readonly resolvers = new Map<Context, Resolve>()

  constructor(options: SequencerOptions) {
    this.options = options
    this.filter = filterOf(options.globalConfig.testNamePattern)
  }

  nameOf({ path, context }: JestTest): FileName {
    const file = remember(this.relativePaths, path, () => relativeName(this.options.globalConfig.rootDir, path))
    return { file, project: projectOf(context.config) }
  }

  readonly keyOf = (test: JestTest): string => keyOf(this.nameOf(test))

  fileOf(test: JestTest): SuiteFile {
    const name = this.nameOf(test)
    if (!this.known.has(keyOf(name))) this.known.set(keyOf(name), test)
    const resolve = remember(this.resolvers, test.context, () => resolverOf(test.context))
    return { ...name, path: test.path, filter: this.filter, setUp: setUpOf(test), resolve }
  }

  testOf(name: FileName): JestTest {
    return this.known.get(keyOf(name)) as JestTest
  }

  otherOf(test: JestTest): OtherFile {
    const { file, project, path } = this.fileOf(test)
    return { file, project, path, kind: 'runner' }
  }

  /** Splits `tests` into those whose runner we can steer (jest-runner or a subclass) and the others. */
  async sort(tests: readonly JestTest[]): Promise<{ own: JestTest[]; others: JestTest[] }> {
    const steerable = await this.steerableAmong([...new Set(tests.map(({ context }) => context))])
    const isOwn = ({ context }: JestTest): boolean => steerable.includes(context)
    return { own: tests.filter(isOwn), others: tests.filter((test) => !isOwn(test)) }
  }

  /** Every test file of the projects whose runner we can steer, or of the others. */
  async listAll(which: 'own' | 'others'): Promise<JestTest[]> {
    const { contexts } = this.options
    const steerable = await this.steerableAmong(contexts)
    return contexts
      .filter((context) => steerable.includes(context) === (which === 'own'))
      .flatMap((context) => testPathsOf(context).map((path) => ({ context, path })))
  }

  private async steerableAmong(contexts: readonly Context[]): Promise<Context[]> {
    const found: Context[] = []
    for (const context of contexts) {
      if (await remember(this.steerable, context.config.runner, () => isSteerable(context))) found.push(context)
    }
    return found
  }
}

/**
 * A file is identified by its path and its project's name. If two projects of the same name run the same file, this
 * gives the later one a name of its own.
 */
export function separateProjects({ contexts }: SequencerOptions, tests: readonly JestTest[]): void {
  const seen = new Set<string>()
  const key = ({ context, path }: JestTest): string => `${projectOf(context.config)}\0${path}`
  for (const [index, context] of contexts.entries()) {
    const own = tests.filter((test) => test.context === context)
    if (own.some((test) => seen.has(key(test)))) {
      const aftertasteProject = `${projectOf(context.config)}#${index + 1}`
      context.config = Object.freeze({ ...context.config, aftertasteProject })
    }
    for (const test of own) seen.add(key(test))
  }
}

function setUpOf({ context: { config } }: JestTest): string[] {
  return [...config.setupFiles, ...config.setupFilesAfterEnv]
}

function filterOf(pattern: string | undefined): HostFilter {
  try {
    return { name: pattern ? new RegExp(pattern, 'i') : undefined }
  } catch {
    // The pattern is invalid. Jest fails each file for that, with its own message.
    return { opaque: true }
  }
}
