import type { DeclaredBlock, DeclaredGroup, OptionValue, Selector } from '@aftertaste/core/model'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import type { Terminal } from '../terminal/types.ts'

/** Test files may load their own copy of the package, in a sandbox, so they find the adapter through a global. */
export const BRIDGE: unique symbol = Symbol.for('aftertaste.bridge')

/** A captured call stack. `stack` is read lazily, since formatting a stack costs far more than capturing it. */
export interface Trace {
  readonly stack?: string
}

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

export interface BlockDeclaration extends Pick<DeclaredBlock, 'after' | 'locks' | 'alone' | 'retry'> {
  readonly extras?: Extras
  readonly trace: Trace
}

/** What one call says of a whole group or file. Only `sequentialGroup` and `inOrderGroup` give an `id`. */
export interface GroupDeclaration extends BlockDeclaration, Pick<DeclaredGroup, 'order' | 'id'> {}

export interface StepDeclaration {
  readonly id: number
  readonly cell: Cell
}

export type Body = (...args: unknown[]) => unknown

/** A call of the host's `describe` or `it`, in terms that suit both hosts. */
export interface NativeCall {
  readonly kind: 'group' | 'test'
  readonly name: unknown
  /** Only a `todo` has none. */
  readonly body: Body | undefined
  /** Under Vitest's names. A modifier such as `.skip` is an option that is true. */
  readonly options: Readonly<Record<string, unknown>>
  readonly table?: { readonly method: 'each' | 'for'; readonly args: readonly unknown[] } | undefined
  /** The result of `extend`, to call in place of `it`. */
  readonly test?: unknown
  /** The error for an option or a modifier that the host lacks. */
  lacks(host: string, key: string): Error
}

/** What the public functions need from the adapter while tests are running. */
export interface Running {
  reportProgress(text: string, fraction: number | undefined): void
  /** The option's value from the innermost `withOptions` block around the calling test or hook that sets it. */
  option(name: string): OptionValue | undefined
  /** An error message if the calling test may not read the value of the step with this `id`. */
  objectionToStep(id: number): string | undefined
  /** Where the calling test keeps its value, if it is a step. */
  cell(): Cell | undefined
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
  /** Whether the body of a block, such as `after`, is running, and no group inside that block. */
  readonly isInBlock: boolean
  /** Set when the file's tests start, unless the host runs them with no help from aftertaste. */
  readonly running: Running | undefined
  /**
   * The host's function, bound to its arguments. The caller calls it, since hosts look for the user's line among the first
   * few frames of the stack.
   */
  bind(call: NativeCall): () => unknown
  /** The host's `test.extend`, on `test` or else on `it`. `undefined` if the host has no fixtures. */
  extend(test: unknown, args: readonly unknown[]): unknown
  /** Adds `declaration` to the group whose body is running, or to the file. Returns its earlier declarations. */
  configure(declaration: GroupDeclaration): readonly GroupDeclaration[]
  /**
   * Records the tests that are declared from here on as steps. The returned function ends that, and gives their cells.
   * `callee` is the function that the user called.
   */
  openSteps(id: number, callee: Body): () => Cell[]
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
export function hasSetUp({ locks, alone, retry, extras }: BlockDeclaration): boolean {
  return locks !== undefined || Boolean(alone || retry) || extras?.resource !== undefined
}

/** The first frame of `trace`, as `file:line:column`. */
export function siteOf({ stack }: Trace): string | undefined {
  const frame = stack?.split('\n').find((line) => /^\s+at /.test(line))
  const site = frame && (/^\s+at [^(]*? \((.+:\d+:\d+)\)$/.exec(frame) ?? /^\s+at (.+:\d+:\d+)$/.exec(frame))?.[1]
  return site?.startsWith('file://') ? decodeURIComponent(site.replace(/^file:\/\/(\/(?=\w:))?/, '')) : site
}
