import type { TestId } from '../model/index.ts'
import { Validator } from '../validate/index.ts'
import { readTree } from './read-tree.ts'
import type { BlockNode, FileNode, GroupNode, TestNode, Tree, TreeNode } from './tree.ts'

/** What each kind of node becomes. Where a function is left out, the results of the node's children take its place. */
export interface Fold<Data, Result> {
  test(node: TestNode<Data>, id: TestId): Result
  group?(node: GroupNode<Data>, children: Result[], path: readonly string[]): Result
  block?(node: BlockNode<Data>, children: Result[]): Result
  file?(node: FileNode<Data>, children: Result[]): Result
}

/** Folds a tree from its tests up, in the order of declaration. Returns the results of its outermost nodes. */
export function foldTree<Data, Result>(tree: Tree<Data>, fold: Fold<Data, Result>): Result[] {
  readTree(tree)
  const input = new Validator(fold, 'fold').record(['test', 'group', 'block', 'file'])
  input.at('test').callable()
  for (const key of ['group', 'block', 'file']) input.at(key).given?.callable()

  const roots = [tree].flat() as (TreeNode<Data> | FileNode<Data>)[]
  if (roots[0]?.kind !== 'file') return foldFile({ kind: 'file', file: '', children: roots as TreeNode<Data>[] }, fold)
  return (roots as FileNode<Data>[]).flatMap((file) => {
    const children = foldFile(file, fold)
    return fold.file ? [fold.file(file, children)] : children
  })
}

function foldFile<Data, Result>({ file, project = '', children }: FileNode<Data>, fold: Fold<Data, Result>): Result[] {
  let position = 0
  const foldNode = (node: TreeNode<Data>, around: readonly string[]): Result[] => {
    const path = node.kind === 'block' ? around : [...around, node.name]
    if (node.kind === 'test') return [fold.test(node, { project, file, path, position: ++position })]
    const results = node.children.flatMap((child) => foldNode(child, path))
    if (node.kind === 'group') return fold.group ? [fold.group(node, results, path)] : results
    return fold.block ? [fold.block(node, results)] : results
  }
  return children.flatMap((child) => foldNode(child, []))
}
