import { append } from '@aftertaste/core/multimap'
import type { BlockDeclaration, Bridge, Describe, GroupDeclaration, Mode, Running } from './bridge.ts'

/** How a host declares tests. `Parent` is its object for a group, and `Hooks` whatever it keeps a block's hooks in. */
export interface Collector<Parent, Hooks> {
  describe(mode: Mode): Describe
  /** The group whose body is running, and how many children it has so far. */
  current(): { parent: Parent; size: number }
  /** Keeps the hooks that are declared from now on away from the current group, until the result is called. */
  divertHooks(): () => Hooks | undefined
}

/** A block covers the children `from` up to `to` of its group. */
export interface Span<Hooks> {
  readonly declaration: BlockDeclaration
  readonly from: number
  to: number
  hooks?: Hooks | undefined
  readonly inner: Span<Hooks>[]
}

/** Notes what a file declares, beside the host's own tree, which holds no trace of blocks. */
export class Recorder<Parent, Hooks> implements Bridge {
  open = true
  running: Running | undefined
  readonly groups = new Map<Parent, GroupDeclaration>()
  readonly spans = new Map<Parent, Span<Hooks>[]>()
  private readonly handles = new Map<object, number>()
  private readonly innermost = new Map<Parent, Span<Hooks> | undefined>()
  private readonly collector: Collector<Parent, Hooks>

  constructor(collector: Collector<Parent, Hooks>) {
    this.collector = collector
  }

  get isEmpty(): boolean {
    return this.groups.size === 0 && this.spans.size === 0
  }

  describe(mode: Mode): Describe {
    return this.collector.describe(mode)
  }

  markGroup(declaration: GroupDeclaration): void {
    this.groups.set(this.collector.current().parent, declaration)
  }

  block(declaration: BlockDeclaration, body: () => unknown): unknown {
    const { parent, size } = this.collector.current()
    const span: Span<Hooks> = { declaration, from: size, to: size, inner: [] }
    const outer = this.innermost.get(parent)
    if (outer) outer.inner.push(span)
    else append(this.spans, parent, span)
    this.innermost.set(parent, span)
    const takeHooks = this.collector.divertHooks()
    try {
      return body()
    } finally {
      span.hooks = takeHooks()
      span.to = this.collector.current().size
      this.innermost.set(parent, outer)
    }
  }

  register(handle: object): number {
    this.handles.set(handle, this.handles.size)
    return this.handles.size - 1
  }

  idOf(handle: object): number | undefined {
    return this.handles.get(handle)
  }
}
