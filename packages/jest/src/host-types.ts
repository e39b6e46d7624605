import type { FileNote, TestNote, WorkerConfig } from '@aftertaste/core/protocol'

// The parts of Jest's types that the adapter uses. Importing Jest's own would make its packages our dependencies.

/** Holds the worker config. A runner may keep a copy of the global config, so updates are made inside this object. */
export interface WorkerConfigSlot {
  current: WorkerConfig
}

export interface GlobalConfig {
  readonly rootDir: string
  readonly passWithNoTests: boolean
  readonly maxWorkers: number
  readonly bail: number
  readonly testSequencer: string
  readonly globalSetup?: string | undefined
  readonly globalTeardown?: string | undefined
  readonly projects?: readonly unknown[] | undefined
  readonly snapshotFormat?: object | undefined
  readonly onlyFailures: boolean
  readonly testNamePattern?: string
  readonly shard?: { shardIndex: number; shardCount: number }
  readonly watch: boolean
  readonly watchAll: boolean
  readonly onlyChanged: boolean
  readonly listTests: boolean
  readonly collectTests?: boolean
  readonly reporters?: readonly (readonly [path: string, options: object])[] | undefined
  /** Added by us, on a copy that Jest then hands to its workers. */
  readonly aftertaste?: WorkerConfigSlot
}

export interface JestProjectConfig {
  readonly rootDir: string
  readonly displayName?: { name: string } | undefined
  readonly runner: string
  readonly runnerOptions?: object | undefined
  readonly globalSetup?: string | undefined
  readonly globalTeardown?: string | undefined
  readonly globals?: Readonly<Record<string, unknown>> | undefined
  readonly testRunner: string
  readonly setupFiles: readonly string[]
  readonly setupFilesAfterEnv: readonly string[]
  readonly unmockedModulePathPatterns?: readonly string[]
  /** Added by us: what `testRunner` was before. */
  readonly aftertasteTestRunner?: string
  /** Added by us: the handover's number, moved here from `globals`. */
  readonly aftertasteHandover?: unknown
  /** Added by us: the project's name. It stays valid if a runner changes `displayName`, or two projects share one. */
  readonly aftertasteProject?: string
}

export function projectOf({ aftertasteProject, displayName }: JestProjectConfig): string {
  return aftertasteProject ?? displayName?.name ?? ''
}

export interface Context {
  config: JestProjectConfig
  readonly resolver: {
    resolveModuleAsync(from: string, name: string, options: { conditions: string[] }): Promise<string>
  }
  readonly hasteFS: { getAllFiles(): string[] }
}

export interface JestTest {
  readonly path: string
  readonly context: Context
}

export interface AssertionResult {
  readonly ancestorTitles: readonly string[]
  readonly title: string
  readonly status: string
  readonly duration?: number | null
  failureMessages: readonly string[]
  meta?: { aftertaste?: TestNote }
}

export interface JestFileResult {
  readonly testFilePath: string
  readonly displayName?: { name: string } | undefined
  readonly testExecError?: { readonly message?: unknown }
  readonly numFailingTests: number
  readonly skipped: boolean
  failureMessage?: string | null
  readonly testResults: readonly AssertionResult[]
  readonly perfStats?: { runtime: number }
  aftertaste?: FileNote
  /** The file ran no test, and is not to be reported. */
  aftertasteWithdrawn?: true
  /** Under `--randomize`, where Jest reports tests as it ran them: the position of each of `testResults`. */
  aftertastePositions?: readonly number[]
}

export interface AggregatedResult {
  success: boolean
  numTotalTestSuites: number
  readonly numFailedTests: number
  readonly wasInterrupted: boolean
  readonly runExecError?: unknown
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
