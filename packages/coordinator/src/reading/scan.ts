import type { Files } from './files.ts'

// A comment may stand before the specifier, as in `import(/* @vite-ignore */ './a')`.
const SPECIFIER =
  /\b(?:from|import|require|requireActual|importActual)\s*(?:<[^\n]{0,200}?>\s*)?(?:\(\s*)?(?:\/\*[^*]*\*\/\s*)?['"`]([^'"`\s][^'"`\n]*)(?=['"`])/g

/** A target in another file is written with one of these keys. */
export const TARGET_KEY: RegExp = /\b(?:files|project)\b/

/**
 * Tells from text alone, with no parser, which files can reach aftertaste by their imports, or else, given a `sign`, a
 * module that holds it. A package that uses aftertaste counts either way.
 */
export class Scanner {
  private readonly files: Files
  private readonly sign: RegExp | undefined
  private readonly verdicts = new Map<string, boolean>()

  constructor(files: Files, sign?: RegExp) {
    this.sign = sign
    this.files = files
  }

  reaches(start: string): boolean {
    const importers = new Map<string, string | undefined>([[start, undefined]])
    for (const path of importers.keys()) {
      const imported = this.verdicts.get(path) ?? this.importsOf(path)
      if (imported === true) {
        for (let at: string | undefined = path; at !== undefined; at = importers.get(at)) this.verdicts.set(at, true)
        return true
      }
      for (const next of imported || []) if (!importers.has(next)) importers.set(next, path)
    }
    // Only a search that has ended clears the files on it, since imports may form cycles.
    for (const path of importers.keys()) this.verdicts.set(path, false)
    return false
  }

  /** The project's files that `path` imports, or `true` if the search ends there. */
  private importsOf(path: string): string[] | true {
    const text = path.endsWith('.json') ? '' : (this.files.text(path) ?? '')
    if (this.sign?.test(text)) return true
    const imported: string[] = []
    for (const [, specifier = ''] of text.matchAll(SPECIFIER)) {
      const found = this.files.resolve(specifier, path)
      if ((found.kind === 'aftertaste' && !this.sign) || (found.kind === 'package' && found.usesAftertaste)) return true
      if (found.kind === 'file') imported.push(found.path)
    }
    return imported
  }
}
