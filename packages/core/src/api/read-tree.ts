import { keyOf, nameOfFile } from '../names.ts'
import type { BlockNode, FileNode, TestNode, TreeNode } from '../tree.ts'
import { DEPENDENCY_TYPES } from '../tree.ts'
import { readSelector, readType } from './read-selector.ts'
import { Spot } from './spot.ts'

/** A test of the copy, which keeps the caller's data. */
export type TestWithData = TestNode & { readonly data: unknown }

/** Whatever walks a tree recurses once for each level. */
const MAX_DEPTH = 256

const KEYS = {
  test: ['kind', 'name', 'skip', 'data'],
  group: ['kind', 'name', 'order', 'children', 'site'],
  block: ['kind', 'after', 'children', 'site'],
  file: ['kind', 'file', 'project', 'children'],
}

/** Checks a caller's tree, and copies it as files. Throws an `AftertasteError` that names the place of a mistake. */
export function readTree(tree: unknown): FileNode[] {
  const roots = new Spot(tree, 'tree').oneOrMore()
  if (!roots.some(isFile)) return [{ kind: 'file', file: '', children: roots.map((root) => readNode(root, 1)) }]
  const seen = new Set<string>()
  return roots.map((root) => {
    if (!isFile(root)) throw root.error('it stands beside files. Put it among the `children` of one.')
    root.record(KEYS.file)
    const name = { file: root.at('file').string(), project: root.at('project').given?.string() ?? '' }
    if (seen.has(keyOf(name))) throw root.error(`${nameOfFile(name)} is given twice. Join the children of the two.`)
    seen.add(keyOf(name))
    return { kind: 'file', ...name, children: readChildren(root, 0) }
  })
}

function isFile(spot: Spot): boolean {
  return spot.isRecord && spot.at('kind').value === 'file'
}

function readChildren(spot: Spot, depth: number): TreeNode[] {
  return spot
    .at('children')
    .items()
    .map((child) => readNode(child, depth + 1))
}

function readNode(spot: Spot, depth: number): TreeNode {
  if (depth > MAX_DEPTH)
    throw spot.error(`it is nested past the limit of ${MAX_DEPTH} levels. Does a node hold itself?`)
  if (!spot.isRecord) throw spot.unexpected('a node such as { kind: "test", name: "…" }')
  if (isFile(spot)) throw spot.error('a file cannot be inside another node. Give the tree as an array of files.')
  const kind = spot.at('kind').oneOf(['test', 'group', 'block'])
  spot.record(KEYS[kind])
  if (kind === 'test') return readTest(spot)
  const container = { site: spot.at('site').given?.string(), children: readChildren(spot, depth) }
  if (kind === 'block') return { kind, after: readAfter(spot.at('after')), ...container }
  const order = spot.at('order').given?.oneOf([...DEPENDENCY_TYPES, 'InOrder'])
  return { kind, name: spot.at('name').string(), order, ...container }
}

function readTest(spot: Spot): TestWithData {
  const skip = spot.at('skip').given?.boolean() ?? false
  return { kind: 'test', name: spot.at('name').string(), skip, data: spot.at('data').value }
}

function readAfter(spot: Spot): BlockNode['after'] {
  spot.record(['target', 'type'])
  const [type, target] = [spot.at('type').given, spot.at('target')]
  return {
    type: type ? readType(type) : 'AllSucceed',
    // Whether its pattern parses is found out by planning.
    target: typeof target.value === 'string' ? target.value : readSelector(target, (pattern) => pattern.string()),
  }
}
