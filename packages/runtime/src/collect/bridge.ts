import type { DeclaredBlock, DeclaredGroup, OptionValue, Selector } from '@aftertaste/core/model'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import type { Terminal } from '../terminal/types.ts'

/** Test files may load their own copy of the package, in a sandbox, so they find the adapter through a global. */
export const BRIDGE: unique symbol = Symbol.for('aftertaste.bridge')

/** Read lazily: turning a stack into text costs far more than taking it. */
export interface Trace {
  readonly stack?: string
}

export type Mode = 'skip' | 'only' | undefined

/** Where the value of a step or a resource is kept while there is one. */
export interface Cell {
  content?: { value: unknown } | undefined
}

export type Resource = { readonly cell: Cell } & (
  | { readonly name: string }
  | { acquire(): unknown; release(value: unknown): unknown }
)

/** What a declaration holds that stays in the worker, and so is no part of the tree. */
export interface Extras {
  /** Of a step. */
  readonly cell?: Cell
  readonly resource?: Resource
  readonly options?: ReadonlyMap<string, OptionValue>
  readonly terminal?: { readonly required: boolean }
}

export interface GroupDeclaration extends Pick<DeclaredGroup, 'order' | 'retry'> {
  readonly id: number
  readonly trace: Trace
}

export interface BlockDeclaration extends Pick<DeclaredBlock, 'after' | 'locks'> {
  readonly extras?: Extras
  readonly trace: Trace
}

export interface StepDeclaration {
  readonly id: number
  readonly cell: Cell
}

type Body = (...args: unknown[]) => unknown

export interface Describe {
  (name: unknown, body: Body): unknown
  each(...table: unknown[]): (name: unknown, body: Body) => unknown
}

export type It = (name: unknown, body: Body, timeout?: number) => unknown

/** What running tests can ask for. */
export interface Running {
  reportProgress(text: string, fraction: number | undefined): void
  /** What the `withOptions` blocks around the caller set. */
  option(name: string): OptionValue | undefined
  /** Why the caller may not read the value of the step. */
  objectionToStep(id: number): string | undefined
  stepValue(selector: Selector): Promise<unknown>
  /** `undefined` unless the caller is a test that has it. */
  terminal(): Terminal | undefined
}

/** What the declarations need of the file that is being loaded. */
export interface Bridge {
  readonly workerConfig: WorkerConfig
  /** Whether tests are being declared now. */
  readonly open: boolean
  /** Set once the file runs to a plan. */
  readonly running: Running | undefined
  describe(mode: Mode): Describe
  /** Marks the group whose body is running. */
  markGroup(declaration: GroupDeclaration): void
  /** The host's `it`. The next test that is declared is the step. */
  step(declaration: StepDeclaration, mode: Mode): It
  block(declaration: BlockDeclaration, body: () => unknown): unknown
  /** What the `withOptions` blocks around the caller set, while tests are being declared. */
  option(name: string): OptionValue | undefined
  /** The number that stands for `handle` in this file. */
  register(handle: object): number
  idOf(handle: object): number | undefined
}

export function findBridge(): Bridge | undefined {
  return (globalThis as { [BRIDGE]?: Bridge })[BRIDGE]
}

/** Whether something must happen before the block's first test and after its last, as with hooks. */
export function hasSetUp({ locks, extras }: BlockDeclaration): boolean {
  return locks !== undefined || extras?.resource !== undefined
}

/** The first frame of `trace`, as `file:line:column`. */
export function siteOf({ stack }: Trace): string | undefined {
  const frame = stack?.split('\n').find((line) => /^\s+at /.test(line))
  const site = frame && (/^\s+at [^(]*? \((.+:\d+:\d+)\)$/.exec(frame) ?? /^\s+at (.+:\d+:\d+)$/.exec(frame))?.[1]
  return site?.startsWith('file://') ? decodeURIComponent(site.replace(/^file:\/\/(\/(?=\w:))?/, '')) : site
}
