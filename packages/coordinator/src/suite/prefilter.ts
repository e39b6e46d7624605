import { type DeclaredNode, HOLE, type SketchedTest } from '@aftertaste/core/model'
import { mayMatch, type Pattern } from '@aftertaste/core/pattern'
import { remember } from '@aftertaste/core/util'
import type { SketchCache } from '../cache/sketches.ts'
import type { SuiteFile } from '../host.ts'

export type Prospect =
  /** `FILENAME` or `PROJECT` rules the file out, whatever its tests are. */
  | { readonly is: 'excluded' }
  /** The names of its tests are written in it, and none matches. */
  | { readonly is: 'skipped' }
  /** `why` is given if the file was read. */
  | { readonly is: 'kept'; readonly why?: string }

type NamedPath = Pick<SuiteFile, 'file' | 'project' | 'path'>

/** Tells, without loading them, which files may hold a test that the patterns match. */
export class Prefilter {
  private readonly patterns: readonly Pattern[]
  private readonly sketches: Pick<SketchCache, 'read'> | undefined
  private readonly prospects = new Map<NamedPath, Prospect>()

  /** With no `sketches`, as under `--load-all`, it goes by the names of files alone. */
  constructor(patterns: readonly Pattern[], sketches: Pick<SketchCache, 'read'> | undefined) {
    this.patterns = patterns
    this.sketches = sketches
  }

  prospectOf(file: NamedPath): Prospect {
    return remember(this.prospects, file, (): Prospect => {
      const anyTest = { file: file.file, project: file.project, path: [HOLE], open: true }
      const truths = this.patterns.map((pattern) => mayMatch(pattern, anyTest))
      if (truths.includes('no')) return { is: 'excluded' }
      if (!this.sketches || !truths.includes('maybe')) return { is: 'kept' }
      const why = this.findCandidate(file, this.sketches.read(file.path).children, [])
      return why === undefined ? { is: 'skipped' } : { is: 'kept', why }
    })
  }

  /** Describes the first of `nodes` that may match. */
  private findCandidate(
    file: NamedPath,
    nodes: readonly DeclaredNode[],
    groups: readonly string[],
  ): string | undefined {
    for (const node of nodes) {
      const path = node.kind === 'block' ? groups : [...groups, node.name]
      const why = node.kind === 'test' ? this.judge(file, node, path) : this.findCandidate(file, node.children, path)
      if (why !== undefined) return why
    }
    return undefined
  }

  private judge({ file, project }: NamedPath, { open }: SketchedTest, path: readonly string[]): string | undefined {
    const subject = { file, project, path, open: open !== undefined }
    if (this.patterns.some((pattern) => mayMatch(pattern, subject) === 'no')) return undefined
    const name = path.join(' > ')
    return (
      open ??
      (name.includes(HOLE) ? `the name "${name.replaceAll(HOLE, '…')}" is only partly known` : `"${name}" may match`)
    )
  }
}
