import { HOLE, type SketchedPath, sketchedTests } from '@aftertaste/core/model'
import { mayMatchSketch, type Pattern } from '@aftertaste/core/pattern'
import { remember } from '@aftertaste/core/util'
import type { SketchCache } from '../cache/sketches.ts'
import type { SuiteFile } from '../host.ts'

export type Prospect =
  /** `FILENAME` or `PROJECT` rules the file out, whatever its tests are. */
  | { readonly is: 'excluded' }
  /** The names of its tests are written in it, and none matches. */
  | { readonly is: 'skipped' }
  /** The file may hold a match. `why` is set if its source was read to decide that. */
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
      const truths = this.patterns.map((pattern) => mayMatchSketch(pattern, file))
      if (truths.includes('no')) return { is: 'excluded' }
      if (!this.sketches || !truths.includes('maybe')) return { is: 'kept' }
      for (const test of sketchedTests(this.sketches.read(file.path).children)) {
        if (this.patterns.every((pattern) => mayMatchSketch(pattern, file, test) !== 'no'))
          return { is: 'kept', why: whyKept(test) }
      }
      return { is: 'skipped' }
    })
  }
}

function whyKept({ node, path }: SketchedPath): string {
  const name = path.join(' > ')
  return (
    node.open ??
    (name.includes(HOLE) ? `the name "${name.replaceAll(HOLE, '…')}" is only partly known` : `"${name}" may match`)
  )
}
