import type { Files } from './files.ts'

// A comment may stand before the specifier, as in `import(/* @vite-ignore */ './a')`.
const SPECIFIER =
  /\b(?:from|import|require|requireActual|importActual)\s*(?:<[^\n]{0,200}?>\s*)?(?:\(\s*)?(?:\/\*[^*]*\*\/\s*)?['"`]([^'"`\s][^'"`\n]*)(?=['"`])/g

/** Tells from text alone, with no parser, which files can reach aftertaste. */
export class Scanner {
  private readonly files: Files
  private readonly verdicts = new Map<string, boolean>()

  constructor(files: Files) {
    this.files = files
  }

  mayDeclare(start: string): boolean {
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

  /** The project's files that `path` imports, or `true` if it imports aftertaste or a package that uses it. */
  private importsOf(path: string): string[] | true {
    const text = path.endsWith('.json') ? '' : (this.files.text(path) ?? '')
    const imported: string[] = []
    for (const [, specifier = ''] of text.matchAll(SPECIFIER)) {
      const found = this.files.resolve(specifier, path)
      if (found.kind === 'aftertaste' || (found.kind === 'package' && found.usesAftertaste)) return true
      if (found.kind === 'file') imported.push(found.path)
    }
    return imported
  }
}
