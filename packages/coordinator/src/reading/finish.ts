import type { SketchedTest, Truth } from '@aftertaste/core/sketch'
import type { TreeNode } from '@aftertaste/core/tree'
import type { HostName } from '../host.ts'
import type { Draft } from './outline.ts'

interface Inherited {
  readonly skip: Truth
  readonly doubt: string | undefined
  readonly lines: readonly number[] | undefined
}

/** The nodes of the tree, with each test marked as the host's rules for `.skip` and `.only` leave it. */
export function finish(drafts: readonly Draft[], host: HostName): TreeNode[] {
  const focusOf = focusRule(drafts, host)
  const nodeOf = (draft: Draft, outer: Inherited): TreeNode => {
    const isBlock = draft.node.kind === 'block'
    const lines = isBlock ? outer.lines : draft.line && outer.lines ? [...outer.lines, draft.line] : undefined
    // In Jest, a group's own mode replaces the one it would inherit.
    const inherited = host === 'jest' && 'children' in draft && draft.only === 'yes' ? 'no' : outer.skip
    const skip = inherited === 'yes' || draft.skip === 'no' ? inherited : draft.skip
    if ('children' in draft) {
      const inner = { skip, doubt: draft.doubt ?? outer.doubt, lines }
      return { ...draft.node, children: draft.children.map((child) => nodeOf(child, inner)) }
    }
    const test: SketchedTest = { ...draft.node }
    const doubt = draft.doubt ?? outer.doubt
    const focus = focusOf(draft)
    if (skip === 'yes') test.skip = true
    if (doubt !== undefined) test.doubt = doubt
    if (focus !== 'yes') test.focus = focus
    if (lines) test.lines = lines
    return test
  }
  return drafts.map((draft) => nodeOf(draft, { skip: 'no', doubt: undefined, lines: [] }))
}

function focusRule(drafts: readonly Draft[], host: HostName): (test: Draft) => Truth {
  if (!drafts.some(hasOnly)) return () => 'yes'
  if (drafts.some((draft) => hasDoubtfulOnly(draft, false))) return () => 'maybe'
  const focused = new Set<Draft>()
  if (host === 'vitest') focusAsVitest(drafts, false, focused)
  else focusAsJest(drafts, undefined, focused)
  return (test) => (focused.has(test) || (host === 'jest' && focused.size === 0) ? 'yes' : 'no')
}

/** Wherever a group holds an `.only`, its other children are left out. */
function focusAsVitest(drafts: readonly Draft[], included: boolean, focused: Set<Draft>): void {
  const children = withoutBlocks(drafts)
  const isNarrowed = children.some(hasOnly)
  for (const child of children) {
    if (isNarrowed ? !hasOnly(child) : !included) continue
    if ('children' in child) focusAsVitest(child.children, true, focused)
    else focused.add(child)
  }
}

/** A group's mode passes to all groups inside it, and to its own tests unless one of them has `.only`. */
function focusAsJest(drafts: readonly Draft[], mode: 'only' | 'skip' | undefined, focused: Set<Draft>): void {
  const children = withoutBlocks(drafts)
  const isNarrowed = children.some((child) => !('children' in child) && child.only === 'yes')
  for (const child of children) {
    const own = child.only === 'yes' ? 'only' : child.skip === 'yes' ? 'skip' : undefined
    if ('children' in child) focusAsJest(child.children, own ?? mode, focused)
    else if (mode !== 'skip' && (own ?? (isNarrowed ? undefined : mode)) === 'only') focused.add(child)
  }
}

function withoutBlocks(drafts: readonly Draft[]): Draft[] {
  return drafts.flatMap((draft) =>
    'children' in draft && draft.node.kind === 'block' ? withoutBlocks(draft.children) : draft,
  )
}

function hasOnly(draft: Draft): boolean {
  return draft.only !== 'no' || ('children' in draft && draft.children.some(hasOnly))
}

function hasDoubtfulOnly(draft: Draft, inDoubt: boolean): boolean {
  const doubtful = inDoubt || draft.doubt !== undefined
  if (draft.only === 'maybe' || (draft.only === 'yes' && doubtful)) return true
  return 'children' in draft && draft.children.some((child) => hasDoubtfulOnly(child, doubtful))
}
