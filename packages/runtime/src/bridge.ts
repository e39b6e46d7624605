import type { BlockNode, GroupNode } from '@aftertaste/core/tree'

/** Test files may load their own copy of the package, in a sandbox, so they find the adapter through a global. */
export const BRIDGE: unique symbol = Symbol.for('aftertaste.bridge')

/** Read lazily: turning a stack into text costs far more than taking it. */
export interface Trace {
  readonly stack?: string
}

export type Mode = 'skip' | 'only' | undefined

export interface GroupDeclaration {
  readonly order: NonNullable<GroupNode['order']>
  readonly id: number
  readonly trace: Trace
}

export interface BlockDeclaration {
  readonly after?: BlockNode['after']
  readonly trace: Trace
}

type Body = (...args: unknown[]) => unknown

export interface Describe {
  (name: unknown, body: Body): unknown
  each(...table: unknown[]): (name: unknown, body: Body) => unknown
}

/** What running tests can ask for. */
export interface Running {
  reportProgress(text: string, fraction: number | undefined): void
}

/** What the declarations need of the file that is being loaded. */
export interface Bridge {
  /** Whether tests are being declared now. */
  readonly open: boolean
  /** Set once the file runs to a plan. */
  readonly running: Running | undefined
  describe(mode: Mode): Describe
  /** Marks the group whose body is running. */
  markGroup(declaration: GroupDeclaration): void
  block(declaration: BlockDeclaration, body: () => unknown): unknown
  /** The number that stands for `handle` in this file. */
  register(handle: object): number
  idOf(handle: object): number | undefined
}

export function findBridge(): Bridge | undefined {
  return (globalThis as { [BRIDGE]?: Bridge })[BRIDGE]
}

/** The first frame of `trace`, as `file:line:column`. */
export function siteOf({ stack }: Trace): string | undefined {
  const frame = stack?.split('\n').find((line) => /^\s+at /.test(line))
  const site = frame && (/^\s+at [^(]*? \((.+:\d+:\d+)\)$/.exec(frame) ?? /^\s+at (.+:\d+:\d+)$/.exec(frame))?.[1]
  return site?.startsWith('file://') ? decodeURIComponent(site.replace(/^file:\/\/(\/(?=\w:))?/, '')) : site
}
