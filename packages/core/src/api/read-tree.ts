import {
  AFTER_TYPES,
  type DeclaredBlock,
  type DeclaredFile,
  type DeclaredNode,
  type DeclaredTest,
  keyOf,
  nameOfFile,
  ORDERS,
} from '../model/index.ts'
import { readSelector, readType, Validator } from '../validate/index.ts'

/** A test in the result of `readTree`, which keeps the caller's `data`. */
export type TestWithData = DeclaredTest & { readonly data: unknown }

/** Code that walks a tree recurses once for each level, so the depth is limited. */
const MAX_DEPTH = 256

const KEYS = {
  test: ['kind', 'name', 'skip', 'data'],
  group: ['kind', 'name', 'order', 'children', 'site'],
  block: ['kind', 'after', 'children', 'site'],
  file: ['kind', 'file', 'project', 'children'],
}

/** Checks a caller's tree, and copies it as files. Throws an `AftertasteError` that names the place of a mistake. */
export function readTree(tree: unknown): DeclaredFile[] {
  const roots = new Validator(tree, 'tree').oneOrMore()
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

function isFile(input: Validator): boolean {
  return input.isRecord && input.at('kind').value === 'file'
}

function readChildren(input: Validator, depth: number): DeclaredNode[] {
  return input
    .at('children')
    .items()
    .map((child) => readNode(child, depth + 1))
}

function readNode(input: Validator, depth: number): DeclaredNode {
  if (depth > MAX_DEPTH)
    throw input.error(`it is nested past the limit of ${MAX_DEPTH} levels. Does a node hold itself?`)
  if (!input.isRecord) throw input.unexpected('a node such as { kind: "test", name: "…" }')
  if (isFile(input)) throw input.error('a file cannot be inside another node. Give the tree as an array of files.')
  const kind = input.at('kind').oneOf(['test', 'group', 'block'])
  input.record(KEYS[kind])
  if (kind === 'test') return readTest(input)
  const container = { site: input.at('site').given?.string(), children: readChildren(input, depth) }
  if (kind === 'block') return { kind, after: readAfter(input.at('after')), ...container }
  const order = input.at('order').given?.oneOf(ORDERS)
  return { kind, name: input.at('name').string(), order, ...container }
}

function readTest(input: Validator): TestWithData {
  const skip = input.at('skip').given?.boolean() ?? false
  return { kind: 'test', name: input.at('name').string(), skip, data: input.at('data').value }
}

function readAfter(input: Validator): DeclaredBlock['after'] {
  input.record(['target', 'type'])
  const [type, target] = [input.at('type').given, input.at('target')]
  return {
    type: type ? readType(type, AFTER_TYPES) : 'AllSucceed',
    // The pattern is not parsed here: planning reports one that does not parse.
    target: typeof target.value === 'string' ? target.value : readSelector(target, (pattern) => pattern.string()),
  }
}
