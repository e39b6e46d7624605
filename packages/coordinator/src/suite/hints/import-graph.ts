import { isBuiltin } from 'node:module'
import { append, remember } from '@aftertaste/core/util'
import type { Resolve } from '../../host.ts'
import { readText } from '../../util/disk.ts'

// A comment may stand before the specifier, as in `import(/* @vite-ignore */ './a')`.
const SPECIFIER =
  /\b(?:from|import|require|requireActual|importActual)\s*(?:<[^\n]{0,200}?>\s*)?(?:\(\s*)?(?:\/\*[^*]*\*\/\s*)?['"`]([^'"`\s][^'"`\n]*)(?=['"`])/g
const OWN_OR_HOST = /^(?:aftertaste(?:\/|$)|vitest$|@jest\/globals$)/
const SCRIPT = /\.[cm]?[jt]sx?$/
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/

/** The sign of a clean-up in a module's text. */
export const CLEAN_UP = /['"`]CleanUp['"`]/
const FEATURES = { cleanUp: CLEAN_UP, runAlone: /\brunAlone\b|\balone\s*:/ }
/** A `configureGroup` has no dependency if its object is written out, with no `after` and no spread. */
const AFTER = /\bafter\b|\bconfigureGroup\b(?!\s*\(\s*\{[^.]*?\}\s*\)|[\w\s,]*\})/

/** A declaration that the scheduler is better off knowing of before the first file starts. */
export type Feature = keyof typeof FEATURES

interface ModuleNode {
  readonly specifiers: readonly string[]
  readonly mentionsAfter: boolean
  readonly features: readonly Feature[]
  /** Whether the module re-exports from others, or has no function of its own and so can only pass values on. */
  readonly isBarrel: boolean
  /** By specifier. Absent until the imports have been followed. */
  imports?: Map<string, string>
}

/**
 * Tells which modules can reach aftertaste, from their import specifiers alone. It loads no parser, and reads and
 * resolves each module once.
 */
export class ImportGraph {
  private readonly resolve: Resolve
  private readonly modules = new Map<string, ModuleNode>()
  private readonly importers = new Map<string, string[]>()
  private readonly packages = new Map<string, boolean>()
  private reaching = new Set<string>()
  private leadingToHelper = new Set<string>()
  private readonly using = new Map<Feature, Set<string>>()
  private readonly helpers = new Map<string, string[]>()

  constructor(resolve: Resolve) {
    this.resolve = resolve
  }

  /**
   * Follows the imports of `paths`. Unless `isThorough`, it goes deeper only through barrels and modules that import
   * aftertaste, so that an ordinary run does not walk the whole application.
   */
  async scan(paths: readonly string[], isThorough: boolean): Promise<void> {
    const goesOn = (path: string): boolean => isThorough || this.at(path).isBarrel || this.importsAftertaste(path)
    let level = paths.filter((path) => !this.at(path).imports)
    if (level.length === 0) return
    while (level.length > 0) {
      const found = await Promise.all([...new Set(level)].map((path) => this.follow(path)))
      level = found.flat().filter((path) => !this.at(path).imports && goesOn(path))
    }
    this.reaching = this.withImporters([...this.modules.keys()].filter((path) => this.importsAftertaste(path)))
    const helpers = [...this.reaching].filter((path) => this.at(path).mentionsAfter)
    this.leadingToHelper = this.withImporters(helpers.flatMap((path) => this.importers.get(path) ?? []))
    this.helpers.clear()
    this.using.clear()
  }

  /** Whether the module, or one that it imports, can reach aftertaste and mentions the feature. */
  mayUse(path: string, feature: Feature): boolean {
    const mentions = (each: string): boolean => this.at(each).features.includes(feature)
    if (mentions(path) && this.importsAftertaste(path)) return true
    return remember(this.using, feature, () => this.withImporters([...this.reaching].filter(mentions))).has(path)
  }

  /** Whether the module can reach aftertaste and has a sign of `after`, without which it declares no dependency. */
  mayDeclare(path: string): boolean {
    return this.at(path).mentionsAfter && (this.reaching.has(path) || this.importsAftertaste(path))
  }

  /** Whether the module imports, however indirectly, another that `mayDeclare`. */
  hasHelper(path: string): boolean {
    return this.leadingToHelper.has(path)
  }

  /**
   * The module that `specifier` names and its transitive imports, nearest first: those that are or lead to a helper.
   */
  helpersBehind(importer: string, specifier: string): readonly string[] {
    const start = this.at(importer).imports?.get(specifier)
    if (start === undefined) return []
    return remember(this.helpers, start, () => {
      const isOfUse = (path: string): boolean => this.mayDeclare(path) || this.hasHelper(path)
      const found = new Set([start].filter(isOfUse))
      for (const path of found)
        for (const next of this.at(path).imports?.values() ?? []) if (isOfUse(next)) found.add(next)
      return [...found]
    })
  }

  private importsAftertaste(path: string): boolean {
    return this.at(path).specifiers.includes('aftertaste')
  }

  private at(path: string): ModuleNode {
    return remember(this.modules, path, () => {
      const text = readText(path) ?? ''
      return {
        specifiers: [...new Set(Array.from(text.matchAll(SPECIFIER), ([, specifier = '']) => specifier))],
        mentionsAfter: AFTER.test(text),
        features: (Object.keys(FEATURES) as Feature[]).filter((feature) => FEATURES[feature].test(text)),
        isBarrel: /\bexport\s*(?:\*|\{[^}]*\}\s*from\b)/.test(text) || !/=>|\b(?:function|class)\b/.test(text),
      }
    })
  }

  private async follow(path: string): Promise<string[]> {
    const module = this.at(path)
    const imports = new Map<string, string>()
    module.imports = imports
    const specifiers = module.specifiers.filter((specifier) => !isBuiltin(specifier) && !OWN_OR_HOST.test(specifier))
    const found = await Promise.all(specifiers.map((specifier) => this.resolve(specifier, path)))
    for (const [index, target] of found.entries()) {
      if (target === undefined || !SCRIPT.test(target) || !this.mayUseAftertaste(target)) continue
      imports.set(specifiers[index] as string, target)
      append(this.importers, target, path)
    }
    return [...imports.values()]
  }

  /** A module of an installed package can use aftertaste only if the package's package.json mentions aftertaste. */
  private mayUseAftertaste(path: string): boolean {
    const [folder] = PACKAGE_FOLDER.exec(path) ?? []
    if (folder === undefined) return true
    return remember(this.packages, folder, () => Boolean(readText(`${folder}/package.json`)?.includes('"aftertaste"')))
  }

  private withImporters(paths: readonly string[]): Set<string> {
    const found = new Set(paths)
    for (const path of found) for (const importer of this.importers.get(path) ?? []) found.add(importer)
    return found
  }
}
