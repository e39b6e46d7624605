import { type FileName, keyOf, type Place } from '@aftertaste/core/model'
import { visible } from '@aftertaste/core/util'
import type { HostName } from '../host.ts'
import type { FileResult } from '../results.ts'
import type { Settings } from '../settings/types.ts'
import type { CommandLine } from './launch.ts'
import { jestFilter, type PathFilter, vitestFilter } from './path-filter.ts'
import { type Located, patternFor, placeTerms, type Rivals } from './rerun-pattern.ts'

/** What a `rerun:` line depends on, apart from the results. */
export interface RerunContext {
  readonly host: HostName
  readonly root: string
  readonly settings: Pick<Settings, 'patterns' | 'deps'>
  /** Every test file, if that is known. */
  readonly suite: readonly FileName[] | undefined
  /** Whether a flag hides part of the suite even from `suite`. */
  readonly isNarrowed: boolean
  /** The folders in which Vitest's projects look for test files. */
  readonly searched?: readonly string[] | undefined
}

interface RerunSelection {
  readonly pattern: string | undefined
  readonly isLastFailed?: boolean
}

/** Writes the commands that run one test or one file again. */
export class Reruns {
  private readonly context: RerunContext
  private readonly launch: CommandLine
  /** The files whose tests are all known. */
  private readonly seen: readonly FileResult[]
  private readonly unseen: readonly FileName[]

  constructor(files: readonly FileResult[], context: RerunContext, launch: CommandLine) {
    this.context = context
    this.launch = launch
    this.seen = files.filter(({ tests, isTypeCheck }) => tests.length > 0 && !isTypeCheck)
    const keys = new Set(this.seen.map(keyOf))
    this.unseen = [...(context.suite ?? []), ...files].filter((name) => !keys.has(keyOf(name)))
  }

  commandFor(place: Place): string {
    // A type check covers a whole file and loads none, so it is rerun by its path.
    const isUnseen = !this.seen.some((file) => keyOf(file) === keyOf(place))
    return place.position === undefined || isUnseen
      ? this.forFile(place)
      : this.forTest({ ...place, position: place.position })
  }

  lastFailed(): string {
    return this.line([], { pattern: this.noPattern(), isLastFailed: true })
  }

  /** The command that looks for what `test` needs in the whole suite. A wrapper's script cannot run it. */
  bisect(test: Located): string | undefined {
    const { command, flags, shell, script } = this.launch
    const pattern = patternFor(test, this.rivalsOf(test, undefined), shell)
    return script ? undefined : [...command, 'bisect', ...flags.map(visible), '-p', pattern].map(shell.quote).join(' ')
  }

  private forTest(test: Located): string {
    const { suite, isNarrowed } = this.context
    const filters = [this.filterFor(test)]
    // A broken file would fail the rerun, whatever the pattern.
    const isWhole = suite && !isNarrowed && this.unseen.length === 0 && !this.seen.some(({ broken }) => broken)
    if (isWhole) filters.unshift(undefined)
    const lines = filters.map((filter) =>
      this.line(filter ? [filter.word] : [], {
        pattern: patternFor(test, this.rivalsOf(test, filter), this.launch.shell),
      }),
    )
    return lines.reduce((best, line) => (line.length < best.length ? line : best))
  }

  private forFile(name: FileName): string {
    const filter = this.filterFor(name)
    const others = [...this.othersSelected(this.seen, name, filter), ...this.unknownFiles(name, filter)]
    const conditions = placeTerms(name, others, this.launch.shell)
    return this.line(filter ? [filter.word] : [], {
      pattern: conditions.length > 0 ? conditions.join(' && ') : this.noPattern(),
    })
  }

  private rivalsOf(test: Located, filter: PathFilter | undefined): Rivals {
    const own = this.seen.find((file) => keyOf(file) === keyOf(test))?.tests ?? []
    return {
      tests: [
        ...own.filter(({ position }) => position !== test.position),
        ...this.othersSelected(this.seen, test, filter).flatMap(({ tests }) => tests),
      ],
      files: this.unknownFiles(test, filter),
    }
  }

  /** The other files that the command would load, and whose tests are not known. */
  private unknownFiles(name: FileName, filter: PathFilter | undefined): FileName[] {
    if (this.context.suite) return this.othersSelected(this.unseen, name, filter)
    return [{ ...name, file: '' }, ...(name.project ? [{ ...name, project: '' }] : [])]
  }

  private othersSelected<File extends FileName>(files: readonly File[], name: FileName, filter?: PathFilter): File[] {
    return files.filter((other) => keyOf(other) !== keyOf(name) && (filter?.mayReach(other.file) ?? true))
  }

  private filterFor({ file }: FileName): PathFilter | undefined {
    if (this.launch.script) return undefined
    const { host, root, searched = [] } = this.context
    const folders = { root, searched, cwd: this.launch.cwd }
    return host === 'jest' ? jestFilter(file, folders) : vitestFilter(file, folders, this.launch.shell)
  }

  /** An empty pattern overrides one from the config or a variable. */
  private noPattern(): string | undefined {
    return this.context.settings.patterns.length > 0 ? '' : undefined
  }

  private line(paths: readonly string[], { pattern, isLastFailed }: RerunSelection): string {
    const { command, flags, shell, script } = this.launch
    const addsDeps = !this.context.settings.deps
    if (script) {
      const variables = {
        ...(addsDeps && { AFTERTASTE_DEPS: '1' }),
        ...(isLastFailed && { AFTERTASTE_LAST_FAILED: '1' }),
        // An empty variable counts as not set, so the pattern that matches every test is spelt out.
        ...(pattern !== undefined && { AFTERTASTE_PATTERN: pattern || 'NF > 0' }),
      }
      return shell.withVariables(variables, script.map(visible).map(shell.quote).join(' '))
    }
    const selection = [
      ...(addsDeps ? ['--deps'] : []),
      ...(isLastFailed ? ['--last-failed'] : []),
      ...(pattern === undefined ? [] : pattern ? ['-p', pattern] : ['--pattern=']),
    ]
    return [...command, ...paths, ...flags.map(visible), ...selection].map(shell.quote).join(' ')
  }
}
