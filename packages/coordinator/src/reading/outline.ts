import { HOLE, type SketchedTest, type Truth } from '@aftertaste/core/sketch'
import type { BlockNode, GroupNode } from '@aftertaste/core/tree'

export interface Marks {
  readonly skip: Truth
  readonly only: Truth
  readonly doubt: string | undefined
  readonly line: number | undefined
}

export interface DraftTest extends Marks {
  readonly node: Pick<SketchedTest, 'kind' | 'name' | 'open' | 'id'>
}

export interface DraftContainer extends Marks {
  readonly node: Omit<GroupNode, 'children'> | Omit<BlockNode, 'children'>
  readonly children: Draft[]
  /** The body of a group that the host has not run yet. */
  pending?: () => void
}

/** A node with its own marks, before those of the groups around it are applied. */
export type Draft = DraftTest | DraftContainer

const UNMARKED: Marks = { skip: 'no', only: 'no', doubt: undefined, line: undefined }

/** What has been declared so far. */
export class Outline {
  private readonly root: Draft[] = []
  /** The children of the group or block whose body is running. */
  current: Draft[] = this.root
  unsettled: string | undefined
  /** Why the test functions may be others once the file has run. */
  replaces: string | undefined
  /** The project's files that the file, or one that it imports, mocks. */
  readonly mocked = new Set<string>()
  /** How many drafts have been added. */
  added = 0
  private handles = 0
  private stray: string | undefined

  get drafts(): readonly Draft[] {
    return this.stray === undefined ? this.root : [openTest(this.stray), ...this.root]
  }

  add(draft: Draft): void {
    this.added++
    this.current.push(draft)
  }

  /** Any tests may be declared here. */
  open(why: string, mayHideAfter = false): void {
    const last = this.current.at(-1)?.node
    if (last?.kind === 'test' && last.open) this.added++
    else this.add(openTest(why))
    if (mayHideAfter) this.unsettled ??= why
  }

  /** Any tests may be declared anywhere in the file. */
  openAnywhere(why: string, mayHideAfter = false): void {
    this.stray ??= why
    if (mayHideAfter) this.unsettled ??= why
  }

  within(container: DraftContainer, body: () => void): void {
    const outer = this.current
    this.current = container.children
    body()
    this.current = outer
  }

  /** Runs the pending bodies as Vitest does: each once the body around it has ended. */
  collect(drafts: readonly Draft[] = this.root): void {
    for (const draft of drafts) {
      if (!('children' in draft)) continue
      if (draft.pending) this.within(draft, draft.pending)
      this.collect(draft.children)
    }
  }

  newId(): number {
    return this.handles++
  }
}

function openTest(doubt: string): DraftTest {
  return { ...UNMARKED, doubt, node: { kind: 'test', name: HOLE, open: true } }
}
