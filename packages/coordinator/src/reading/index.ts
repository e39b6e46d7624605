import { remember } from '@aftertaste/core/multimap'
import type { Sketch } from '@aftertaste/core/sketch'
import type { HostName } from '../host.ts'
import { Cache } from './cache.ts'
import type { Library } from './env.ts'
import { Files } from './files.ts'
import { finish } from './finish.ts'
import { OutOfSteps } from './flow.ts'
import { type Input, Inputs } from './inputs.ts'
import { abandon, interpret } from './interpret.ts'
import type { Outline } from './outline.ts'
import { Scanner, TARGET_KEY } from './scan.ts'
import { Source } from './source.ts'

/** All that reading tells of one file. */
export interface Findings {
  readonly sketch: Sketch
  readonly inputs: readonly Input[]
  /** Why the test functions may be others once it has run. */
  readonly replaces?: string | undefined
  /** The project's files that it mocks. */
  readonly mocks: readonly string[]
}

/** Reads test files without running them. It remembers what it reads, so each run needs its own. It never throws. */
export class Reader {
  private readonly library: Library
  private readonly inputs: Inputs
  private readonly targets: Scanner
  private readonly root: string | undefined
  private readonly known = new Map<string, Findings>()
  private cache: Cache<Findings> | undefined

  /** With a `root`, it uses the project's cache, from the first time that a file has to be read. */
  constructor({ host, root }: { host: HostName; root?: string }) {
    const files = new Files(host)
    const scanner = new Scanner(files)
    const sources = new Map<string, Source>()
    this.root = root
    this.targets = new Scanner(files, TARGET_KEY)
    this.library = {
      host,
      files,
      source: (path) => remember(sources, path, () => new Source(path, files.text(path))),
      mayDeclare: (path) => scanner.reaches(path),
    }
    this.inputs = new Inputs(this.library)
  }

  /** Whether the file can reach aftertaste by its imports. It loads no parser. */
  mayDeclare(path: string): boolean {
    return this.library.mayDeclare(path)
  }

  /** Whether it may also wait for other files. It loads no parser, and what it misses is found on loading. */
  mayLink(path: string): boolean {
    return this.mayDeclare(path) && this.targets.reaches(path)
  }

  /** Whether Vitest may take the file for source code with tests in it. */
  hasInSourceTests(path: string): boolean {
    return this.library.files.text(path)?.includes('import.meta.vitest') ?? false
  }

  /** `path` is absolute. `file` and `project` only label the tree. */
  sketch({ path, file, project }: { path: string; file: string; project?: string | undefined }): Sketch {
    const { tree, ...rest } = this.findings(path).sketch
    return { tree: { ...tree, file, ...(project === undefined ? {} : { project }) }, ...rest }
  }

  findings(path: string): Findings {
    return remember(this.known, path, () => {
      if (this.root !== undefined) this.cache ??= new Cache(this.root, this.library.host)
      const cached = this.cache?.get(path)
      return cached && this.inputs.areCurrent(cached.inputs) ? cached : this.read(path)
    })
  }

  /** Keeps what has been read for later runs. */
  save(): void {
    this.cache?.save()
  }

  private read(path: string): Findings {
    let isRepeatable = true
    const { result, inputs } = this.inputs.track((library) => {
      try {
        return this.summarize(path, interpret(library, path))
      } catch (error) {
        // Any other error, such as a parser that does not load, says nothing about the file.
        isRepeatable = error instanceof OutOfSteps
        return this.summarize(path, abandon(library, path, error))
      }
    })
    const findings = { ...result, inputs }
    if (isRepeatable) this.cache?.set(path, findings)
    return findings
  }

  private summarize(path: string, { drafts, unsettled, replaces, mocked }: Outline): Omit<Findings, 'inputs'> {
    const tree = { kind: 'file', file: path, children: finish(drafts, this.library.host) } as const
    return { sketch: { tree, ...(unsettled === undefined ? {} : { unsettled }) }, replaces, mocks: [...mocked] }
  }
}
