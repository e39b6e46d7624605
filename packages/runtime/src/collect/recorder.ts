import type { OptionValue } from '@aftertaste/core/model'
import type { WorkerConfig } from '@aftertaste/core/protocol'
import { append, remember } from '@aftertaste/core/util'
import type {
  BlockDeclaration,
  Body,
  Bridge,
  Cell,
  GroupDeclaration,
  NativeCall,
  Running,
  StepDeclaration,
} from './bridge.ts'

/** How a host declares tests. `Parent` is its object for a group, and `Hooks` whatever it keeps a block's hooks in. */
export interface Collector<Parent, Hooks> {
  bind: Bridge['bind']
  extend?: Bridge['extend']
  /** Makes the host place the current group's children, from the index `from` on, where `callee` was called. */
  place?(from: number, callee: Body): void
  /** For a host that cannot run a file again: the hooks of a block that is retried in the file's place. */
  fileBlock?(): Hooks
  /** The group whose body is running, and how many children it has so far. */
  current(): { parent: Parent; size: number }
  /**
   * Keeps the hooks that are declared from here on out of the current group. The returned function ends that, and gives
   * the hooks that were declared.
   */
  openBlock(declaration: BlockDeclaration): () => Hooks | undefined
  /** For a host that defers the bodies of groups: the current group's child groups, from the index `from` on. */
  deferredGroups?(from: number): Parent[]
  parentOf(group: Parent): Parent | undefined
}

/** Where a block lies in its group: it covers the children from the index `from` up to, but not including, `to`. */
export interface BlockSpan<Hooks> {
  readonly declaration: BlockDeclaration
  readonly from: number
  to: number
  hooks?: Hooks | undefined
  readonly outer: BlockSpan<Hooks> | undefined
  readonly inner: BlockSpan<Hooks>[]
}

/** Records a file's groups, blocks and steps as they are declared. The host's own tree has no trace of blocks. */
export class Recorder<Parent, Hooks> implements Bridge {
  readonly workerConfig: WorkerConfig
  open = true
  running: Running | undefined
  readonly groups = new Map<Parent, GroupDeclaration[]>()
  /** Set if the file is retried, and a block must stand in for it. */
  fileBlock: Hooks | undefined
  readonly spans = new Map<Parent, BlockSpan<Hooks>[]>()
  /** For each group, its steps by their index among its children. */
  readonly steps = new Map<Parent, Map<number, StepDeclaration>>()
  private readonly handles = new Map<object, number>()
  private readonly innermost = new Map<Parent, BlockSpan<Hooks> | undefined>()
  /**
   * For each group whose body is deferred: the innermost block around it, which has closed by the time the body runs.
   */
  private readonly around = new Map<Parent, BlockSpan<Hooks>>()
  private readonly collector: Collector<Parent, Hooks>

  constructor(collector: Collector<Parent, Hooks>, workerConfig: WorkerConfig) {
    this.collector = collector
    this.workerConfig = workerConfig
  }

  get isEmpty(): boolean {
    return this.groups.size === 0 && this.spans.size === 0 && this.steps.size === 0
  }

  get isInBlock(): boolean {
    return this.innermost.get(this.collector.current().parent) !== undefined
  }

  bind(call: NativeCall): () => unknown {
    return this.collector.bind(call)
  }

  extend(test: unknown, args: readonly unknown[]): unknown {
    return this.collector.extend?.(test, args)
  }

  configure(declaration: GroupDeclaration): readonly GroupDeclaration[] {
    const { collector } = this
    const { parent } = collector.current()
    const earlier = this.groups.get(parent) ?? []
    this.groups.set(parent, [...earlier, declaration])
    if (declaration.retry && !collector.parentOf(parent)) this.fileBlock ??= collector.fileBlock?.()
    return earlier
  }

  openSteps(id: number, callee: Body): () => Cell[] {
    const { parent, size: from } = this.collector.current()
    return () => {
      const steps = remember(this.steps, parent, () => new Map())
      const cells = Array.from({ length: this.collector.current().size - from }, (): Cell => ({}))
      for (const [index, cell] of cells.entries()) steps.set(from + index, { id, cell })
      this.collector.place?.(from, callee)
      return cells
    }
  }

  block(declaration: BlockDeclaration, body: () => unknown): unknown {
    const { parent, size } = this.collector.current()
    const outer = this.innermost.get(parent)
    const span: BlockSpan<Hooks> = { declaration, from: size, to: size, outer, inner: [] }
    if (outer) outer.inner.push(span)
    else append(this.spans, parent, span)
    this.innermost.set(parent, span)
    const close = this.collector.openBlock(declaration)
    try {
      return body()
    } finally {
      span.hooks = close()
      span.to = this.collector.current().size
      this.innermost.set(parent, outer)
      for (const group of this.collector.deferredGroups?.(size) ?? [])
        if (!this.around.has(group)) this.around.set(group, span)
    }
  }

  option(name: string): OptionValue | undefined {
    let child: Parent | undefined
    for (
      let group: Parent | undefined = this.collector.current().parent;
      group;
      group = this.collector.parentOf(group)
    ) {
      for (let span = (child && this.around.get(child)) || this.innermost.get(group); span; span = span.outer) {
        const value = span.declaration.extras?.options?.get(name)
        if (value !== undefined) return value
      }
      const own = this.groups.get(group)?.[0]?.extras?.options?.get(name)
      if (own !== undefined) return own
      child = group
    }
    return undefined
  }

  register(handle: object): number {
    this.handles.set(handle, this.handles.size)
    return this.handles.size - 1
  }

  idOf(handle: object): number | undefined {
    return this.handles.get(handle)
  }
}
