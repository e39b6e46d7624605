import {
  type DeclaredContainer,
  type DeclaredFile,
  type DeclaredNode,
  type IndexedFile,
  indexFile,
  type Member,
  type Scope,
  type Test,
} from '@aftertaste/core/model'
import { hasSetUp, type StepDeclaration, siteOf, type Trace } from './bridge.ts'
import { keepExtras } from './extras.ts'
import type { BlockSpan, Recorder } from './recorder.ts'

/** How to read a host's tree, whose groups are `Group` and whose tests are `Case`. */
export interface TreeShape<Group, Case, Hooks> {
  isGroup(task: Group | Case): task is Group
  name(task: Group | Case): string
  children(group: Group): readonly (Group | Case)[]
  /** The children in the order that the host would run them in. */
  runOrder(group: Group): readonly (Group | Case)[]
  /** Whether there is a `beforeAll` or an `afterAll`. */
  hasHooks(group: Group): boolean
  /** How many times the host's own settings would retry the whole group. */
  retryOf?(group: Group): number | undefined
  blockHasHooks(hooks: Hooks): boolean
  isSkipped(test: Case): boolean
  /** Whether the host's own filters keep the test. */
  isKeptByHost(test: Case): boolean
}

/** A loaded file as aftertaste's tree of groups, blocks and tests, mapped both ways to the host's own objects. */
export class HostTree<Group, Case, Hooks> {
  readonly tree: DeclaredFile
  readonly indexedFile: IndexedFile
  /** The tests in the order that the host would run them in. */
  readonly hostOrder: Test[] = []
  readonly keptByHost: ReadonlySet<Test>
  private readonly shape: TreeShape<Group, Case, Hooks>
  private readonly recorder: Recorder<unknown, Hooks>
  private readonly tasks = new Map<DeclaredNode | DeclaredFile, Group | Case>()
  private readonly hooks = new Map<DeclaredContainer, Hooks>()
  private readonly members = new Map<Group | Case, Member>()

  constructor(
    root: Group,
    name: Pick<DeclaredFile, 'file' | 'project'>,
    shape: TreeShape<Group, Case, Hooks>,
    recorder: Recorder<unknown, Hooks>,
  ) {
    this.shape = shape
    this.recorder = recorder
    const retry = shape.retryOf?.(root)
    this.tree = {
      kind: 'file',
      ...name,
      retry,
      hooks: shape.hasHooks(root) || Boolean(retry),
      children: this.childrenOf(root),
    }
    this.tasks.set(this.tree, root)
    this.indexedFile = indexFile(this.tree)
    for (const member of [...this.indexedFile.scopes, ...this.indexedFile.tests]) {
      const task = this.tasks.get(member.node)
      if (task) this.members.set(task, member)
    }
    this.keptByHost = new Set(this.indexedFile.tests.filter((test) => shape.isKeptByHost(this.caseOf(test))))
    this.addToHostOrder(root)
  }

  /** The host's object for `test`. */
  caseOf(test: Test): Case {
    return this.tasks.get(test.node) as Case
  }

  /** The host's object for a file or a group. `undefined` for a block, which the host does not know of. */
  groupOf(scope: Scope): Group | undefined {
    return this.tasks.get(scope.node) as Group | undefined
  }

  /** The host's group for `scope`, or for a block, the group in which the block was declared. */
  homeOf(scope: Scope): Group {
    return this.groupOf(scope) ?? this.homeOf(scope.parent as Scope)
  }

  /** The hooks written directly inside a block. */
  hooksOf(scope: Scope): Hooks | undefined {
    return this.hooks.get(scope.node)
  }

  testOf(task: Case): Test | undefined {
    return this.members.get(task) as Test | undefined
  }

  scopeOf(group: Group): Scope | undefined {
    return this.members.get(group) as Scope | undefined
  }

  /** Our test or scope for one of the host's tests or groups. */
  memberOf(task: Group | Case): Member {
    return this.members.get(task) as Member
  }

  private addToHostOrder(group: Group): void {
    for (const task of this.shape.runOrder(group)) {
      if (this.shape.isGroup(task)) this.addToHostOrder(task)
      else this.hostOrder.push(this.testOf(task) as Test)
    }
  }

  private childrenOf(group: Group): DeclaredNode[] {
    const steps = this.recorder.steps.get(group)
    const nodes = this.shape.children(group).map((task, index) => this.nodeOf(task, steps?.get(index)))
    return this.withBlocks(nodes, 0, nodes.length, this.recorder.spans.get(group) ?? [])
  }

  private withBlocks(
    nodes: readonly DeclaredNode[],
    from: number,
    to: number,
    spans: readonly BlockSpan<Hooks>[],
  ): DeclaredNode[] {
    const parts: DeclaredNode[][] = []
    let at = from
    for (const span of spans) {
      const { trace, extras, ...declared } = span.declaration
      const children = this.withBlocks(nodes, span.from, span.to, span.inner)
      const hooks = hasSetUp(span.declaration) || (span.hooks !== undefined && this.shape.blockHasHooks(span.hooks))
      const block = withSite({ kind: 'block' as const, ...declared, hooks, children }, trace)
      keepExtras(block, extras)
      if (span.hooks) this.hooks.set(block, span.hooks)
      parts.push(nodes.slice(at, span.from), [block])
      at = span.to
    }
    return [...parts, nodes.slice(at, to)].flat()
  }

  private nodeOf(task: Group | Case, step: StepDeclaration | undefined): DeclaredNode {
    const { shape } = this
    const name = shape.name(task)
    let node: DeclaredNode
    if (shape.isGroup(task)) {
      const { trace, retry = shape.retryOf?.(task), ...declared } = this.recorder.groups.get(task) ?? {}
      const hooks = shape.hasHooks(task) || Boolean(retry)
      node = { kind: 'group', name, ...declared, retry, hooks, children: this.childrenOf(task) }
      if (trace) withSite(node, trace)
    } else {
      node = { kind: 'test', name, skip: shape.isSkipped(task), id: step?.id }
      keepExtras(node, step)
    }
    this.tasks.set(node, task)
    return node
  }
}

const traces = new WeakMap<object, Trace>()

/**
 * Computes a node's `site` on demand. One getter for all nodes lets them share a hidden class in V8. It is enumerable,
 * so that the site is in the JSON that is sent to the coordinator.
 */
const SITE: PropertyDescriptor = {
  enumerable: true,
  get(this: object) {
    return siteOf(traces.get(this) as Trace)
  },
}

function withSite<Node extends object>(node: Node, trace: Trace): Node {
  traces.set(node, trace)
  return Object.defineProperty(node, 'site', SITE)
}
