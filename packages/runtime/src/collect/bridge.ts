import type { DeclaredBlock, DeclaredGroup, OptionValue, Selector } from '@aftertaste/core/model'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import type { Terminal } from '../terminal/types.ts'

/** Test files may load their own copy of the package, in a sandbox, so they find the adapter through a global. */
export const BRIDGE: unique symbol = Symbol.for('aftertaste.bridge')

/** A captured call stack. `stack` is read lazily, since formatting a stack costs far more than capturing it. */
export interface Trace {
  readonly stack?: string
}

export type Mode = 'skip' | 'only' | undefined

/** Holds the value of a step once it has returned, or of a resource while it is acquired. */
export interface Cell {
  content?: { value: unknown } | undefined
}

/** A resource that all files share, known by its name in the config, or one that a block acquires for itself. */
export type Resource = { readonly cell: Cell } & (
  | { readonly name: string }
  | { acquire(): unknown; release(value: unknown): unknown }
)

/**
 * The parts of a declaration that stay in the worker. They are kept out of the tree, which is sent to the coordinator.
 */
export interface Extras {
  /** Where a step keeps its value. */
  readonly cell?: Cell
  readonly resource?: Resource
  readonly options?: ReadonlyMap<string, OptionValue>
  readonly terminal?: { readonly required: boolean }
}

export interface GroupDeclaration extends Pick<DeclaredGroup, 'order' | 'retry'> {
  readonly id: number
  readonly trace: Trace
}

export interface BlockDeclaration extends Pick<DeclaredBlock, 'after' | 'locks' | 'alone'> {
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

/** What the public functions need from the adapter while tests are running. */
export interface Running {
  reportProgress(text: string, fraction: number | undefined): void
  /** The option's value from the innermost `withOptions` block around the calling test or hook that sets it. */
  option(name: string): OptionValue | undefined
  /** An error message if the calling test may not read the value of the step with this `id`. */
  objectionToStep(id: number): string | undefined
  stepValue(selector: Selector): Promise<unknown>
  /** The locks that the calling test or hook holds, each with its slot, or `null` if it is shared. */
  lockSlots(): ReadonlyMap<string, number | null>
  /** `undefined` unless the caller is a test that has borrowed the terminal. */
  terminal(): Terminal | undefined
}

/** How the public functions (`after`, `step` and so on) reach the adapter, for the file that is being loaded. */
export interface Bridge {
  readonly workerConfig: WorkerConfig
  /** Whether tests are being declared now. */
  readonly open: boolean
  /** Set when the file's tests start, unless the host runs them with no help from aftertaste. */
  readonly running: Running | undefined
  describe(mode: Mode): Describe
  /** Records `declaration` for the group whose body is running. */
  markGroup(declaration: GroupDeclaration): void
  /** Records that the next test to be declared is this step, and returns the host's `it` to declare it with. */
  step(declaration: StepDeclaration, mode: Mode): It
  /** Runs `body`, and records the tests that it declares as one block. Returns what `body` returns. */
  block(declaration: BlockDeclaration, body: () => unknown): unknown
  /**
   * The option's value from the innermost enclosing `withOptions` block that sets it, while tests are being declared.
   */
  option(name: string): OptionValue | undefined
  /** Gives `handle` an id that is unique in this file. */
  register(handle: object): number
  idOf(handle: object): number | undefined
}

export function findBridge(): Bridge | undefined {
  return (globalThis as { [BRIDGE]?: Bridge })[BRIDGE]
}

/** Whether something must happen before the block's first test and after its last, as with hooks. */
export function hasSetUp({ locks, alone, extras }: BlockDeclaration): boolean {
  return locks !== undefined || alone === true || extras?.resource !== undefined
}

/** The first frame of `trace`, as `file:line:column`. */
export function siteOf({ stack }: Trace): string | undefined {
  const frame = stack?.split('\n').find((line) => /^\s+at /.test(line))
  const site = frame && (/^\s+at [^(]*? \((.+:\d+:\d+)\)$/.exec(frame) ?? /^\s+at (.+:\d+:\d+)$/.exec(frame))?.[1]
  return site?.startsWith('file://') ? decodeURIComponent(site.replace(/^file:\/\/(\/(?=\w:))?/, '')) : site
}
