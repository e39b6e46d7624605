import type { HostFilter, Resolve, SuiteFile } from '@aftertaste/coordinator/host'
import { remember } from '@aftertaste/core/multimap'
import { type FileName, keyOf } from '@aftertaste/core/names'
import { relativeName } from '@aftertaste/core/relative'
import { type Context, type JestTest, projectOf, type SequencerOptions } from '../host-types.ts'
import { resolverOf } from './private-api/resolver.ts'
import { testPathsOf } from './private-api/search.ts'

/** Jest's tests, which are files, as our files, and back. */
export class Files {
  private readonly options: SequencerOptions
  private readonly filter: HostFilter
  private readonly known = new Map<string, JestTest>()
  private readonly resolvers = new Map<Context, Resolve>()

  constructor(options: SequencerOptions) {
    this.options = options
    this.filter = filterOf(options.globalConfig.testNamePattern)
  }

  fileOf(test: JestTest): SuiteFile {
    const name = {
      file: relativeName(this.options.globalConfig.rootDir, test.path),
      project: projectOf(test.context.config),
    }
    if (!this.known.has(keyOf(name))) this.known.set(keyOf(name), test)
    const resolve = remember(this.resolvers, test.context, () => resolverOf(test.context))
    return { ...name, path: test.path, filter: this.filter, setUp: setUpOf(test), resolve }
  }

  testOf(name: FileName): JestTest {
    return this.known.get(keyOf(name)) as JestTest
  }

  listAll(): SuiteFile[] {
    return this.options.contexts.flatMap((context) =>
      testPathsOf(context).map((path) => this.fileOf({ context, path })),
    )
  }
}

/** A file is known by its project's name, so a project that runs the same file under another's name gets its own. */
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
    // Jest fails each file for it, with its own message.
    return { opaque: true }
  }
}
