import type { Sketch } from '@aftertaste/core/sketch'
import type { Host, Library } from './env.ts'
import { Files, remember } from './files.ts'
import { finish } from './finish.ts'
import { abandon, interpret } from './interpret.ts'
import type { Outline } from './outline.ts'
import { Scanner } from './scan.ts'
import { Source } from './source.ts'

/** Reads test files without running them. It remembers what it reads, so each run needs its own. It never throws. */
export class Reader {
  private readonly library: Library
  private readonly sketches = new Map<string, Sketch>()

  constructor({ host }: { host: Host }) {
    const files = new Files(host)
    const scanner = new Scanner(files)
    const sources = new Map<string, Source>()
    this.library = {
      host,
      files,
      source: (path) => remember(sources, path, () => new Source(path, files.text(path))),
      mayDeclare: (path) => scanner.mayDeclare(path),
    }
  }

  /** Whether the file can reach aftertaste by its imports. It loads no parser. */
  mayDeclare(path: string): boolean {
    return this.library.mayDeclare(path)
  }

  /** `path` is absolute. `file` and `project` only label the tree. */
  sketch({ path, file, project }: { path: string; file: string; project?: string | undefined }): Sketch {
    const { tree, ...rest } = remember(this.sketches, path, () => this.read(path))
    return { tree: { ...tree, file, ...(project === undefined ? {} : { project }) }, ...rest }
  }

  private read(path: string): Sketch {
    const sketchOf = ({ drafts, unsettled }: Outline): Sketch => ({
      tree: { kind: 'file', file: path, children: finish(drafts, this.library.host) },
      ...(unsettled === undefined ? {} : { unsettled }),
    })
    try {
      return sketchOf(interpret(this.library, path))
    } catch (error) {
      return sketchOf(abandon(this.library, path, error))
    }
  }
}
