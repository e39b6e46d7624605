import type { Briefing, FileNote, TestNote } from '@aftertaste/core/briefing'

// The parts of Jest's types that the adapter uses. Importing Jest's own would make its packages our dependencies.

export interface GlobalConfig {
  readonly rootDir: string
  readonly passWithNoTests: boolean
  /** Added by us, on a copy that Jest then hands to its workers. */
  readonly aftertaste?: Briefing
}

export interface ProjectConfig {
  readonly rootDir: string
  readonly displayName?: { name: string } | undefined
  readonly testRunner: string
  /** Added by us: what `testRunner` was before. */
  readonly aftertasteTestRunner?: string
}

export interface Context {
  config: ProjectConfig
}

export interface JestTest {
  readonly path: string
  readonly context: Context
}

export interface AssertionResult {
  readonly ancestorTitles: readonly string[]
  readonly title: string
  readonly status: string
  meta?: { aftertaste?: TestNote }
}

export interface JestFileResult {
  readonly testFilePath: string
  readonly displayName?: { name: string } | undefined
  readonly testExecError?: unknown
  readonly testResults: readonly AssertionResult[]
  aftertaste?: FileNote
}

export interface AggregatedResult {
  success: boolean
  readonly wasInterrupted: boolean
  readonly testResults: readonly JestFileResult[]
}

export interface Sequencer {
  shard?(tests: JestTest[], options: unknown): JestTest[] | Promise<JestTest[]>
  sort(tests: JestTest[]): JestTest[] | Promise<JestTest[]>
  allFailedTests(tests: JestTest[]): JestTest[] | Promise<JestTest[]>
  cacheResults(tests: JestTest[], results: AggregatedResult): void
}

export interface SequencerOptions {
  readonly contexts: readonly Context[]
  readonly globalConfig: GlobalConfig
}
