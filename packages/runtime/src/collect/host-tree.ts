import {
  type DeclaredContainer,
  type DeclaredFile,
  type DeclaredGroup,
  type DeclaredNode,
  type DeclaredTest,
  type IndexedFile,
  indexFile,
  type Member,
  mergeLocks,
  type Scope,
  type Test,
} from '@aftertaste/core/model'
import { type GroupDeclaration, hasSetUp, type StepDeclaration, siteOf } from './bridge.ts'
import { keepExtras } from './extras.ts'
import type { BlockSpan, Recorder } from './recorder.ts'
import { TracedBlock } from './traced-block.ts'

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
  private readonly shape: TreeShape<Group, Case, Hooks>
  private readonly recorder: Recorder<unknown, Hooks>
  /** By position, from 0. */
  private readonly cases: Case[] = []
  private readonly groups = new Map<DeclaredContainer, Group>()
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
    this.tree = this.configured({ kind: 'file', ...name, children: [] }, root)
    this.groups.set(this.tree, root)
    this.indexedFile = indexFile(this.tree)
    for (const scope of this.indexedFile.scopes) {
      const group = this.groupOf(scope)
      if (group) this.members.set(group, scope)
    }
    for (const test of this.indexedFile.tests) this.members.set(this.caseOf(test), test)
    this.addToHostOrder(root)
  }

  /** Valid until the adapter applies its own selection to the host's tests. */
  readonly isKeptByHost = (test: Test): boolean => this.shape.isKeptByHost(this.caseOf(test))

  /** Whether any block has hooks of its own. */
  get hasBlockHooks(): boolean {
    return this.hooks.size > 0
  }

  /** The host's object for `test`. */
  caseOf(test: Test): Case {
    return this.cases[test.position - 1] as Case
  }

  /** The host's object for a file or a group. `undefined` for a block, which the host does not know of. */
  groupOf(scope: Scope): Group | undefined {
    return scope.node.kind === 'block' ? undefined : this.groups.get(scope.node)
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

  /** Fills in the node of a group or the file: its children, and what the declarations in its body have said of it. */
  private configured<Node extends DeclaredGroup | DeclaredFile>(node: Node, group: Group): Node {
    const { shape, recorder } = this
    const declarations = recorder.groups.get(group) ?? []
    const { order, locks, alone, retry = shape.retryOf?.(group), trace } = merged(declarations)
    const { length } = this.cases
    let children = this.childrenOf(group)
    for (const { after, trace } of this.cases.length > length ? declarations.toReversed() : []) {
      if (after) children = [new TracedBlock({ after, trace }, false, children)]
    }
    const standIn = node.kind === 'file' ? recorder.fileBlock : undefined
    if (standIn && trace) {
      const block = new TracedBlock({ retry, trace }, true, children)
      this.hooks.set(block, standIn)
      children = [block]
    }
    const hooks = shape.hasHooks(group) || Boolean(retry || locks || alone)
    Object.assign(node, { order, locks, alone, retry: standIn ? undefined : retry, hooks, children })
    return trace ? Object.defineProperty(node, 'site', { enumerable: true, get: () => siteOf(trace) }) : node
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
    if (spans.length === 0) return nodes.slice(from, to)
    const placed: DeclaredNode[] = []
    let at = from
    for (const span of spans) {
      const { declaration, hooks } = span
      const children = this.withBlocks(nodes, span.from, span.to, span.inner)
      const hasHooks = hasSetUp(declaration) || (hooks !== undefined && this.shape.blockHasHooks(hooks))
      const block = new TracedBlock(declaration, hasHooks, children)
      keepExtras(block, declaration.extras)
      if (hooks) this.hooks.set(block, hooks)
      while (at < span.from) placed.push(nodes[at++] as DeclaredNode)
      placed.push(block)
      at = span.to
    }
    return placed.concat(nodes.slice(at, to))
  }

  /** It is called for the tests in the order of their declaration, which is that of their positions. */
  private nodeOf(task: Group | Case, step: StepDeclaration | undefined): DeclaredNode {
    const { shape } = this
    const name = shape.name(task)
    if (!shape.isGroup(task)) {
      const test: DeclaredTest = { kind: 'test', name, skip: shape.isSkipped(task), id: step?.id }
      keepExtras(test, step)
      this.cases.push(task)
      return test
    }
    const { id, extras } = this.recorder.groups.get(task)?.[0] ?? {}
    const group = this.configured<DeclaredGroup>({ kind: 'group', name, id, children: [] }, task)
    if (group.order && id === undefined) group.isDescribe = true
    keepExtras(group, extras)
    this.groups.set(group, task)
    return group
  }
}

/** What the declarations of one group say together. Its `trace` is that of the one that orders or retries it. */
function merged(declarations: readonly GroupDeclaration[]): Partial<GroupDeclaration> {
  const [ordering, retrying] = [declarations.find(({ order }) => order), declarations.find(({ retry }) => retry)]
  const locks = mergeLocks(declarations.flatMap(({ locks = [] }) => locks))
  return {
    order: ordering?.order,
    retry: retrying?.retry,
    locks: locks.length > 0 ? locks : undefined,
    alone: declarations.some(({ alone }) => alone) || undefined,
    trace: (ordering ?? retrying)?.trace,
  }
}
