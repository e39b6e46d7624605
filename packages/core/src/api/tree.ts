import type { AfterType, DependencyType, Selector } from '../model/index.ts'

/** `data` is the caller's own, such as the function to run. It may be left out only if `Data` allows `undefined`. */
export type TestNode<Data = unknown> = {
  readonly kind: 'test'
  readonly name: string
  /** A skipped test never runs, and is never pulled in. */
  readonly skip?: boolean | undefined
} & (undefined extends Data ? { readonly data?: Data } : { readonly data: Data })

export interface GroupNode<Data = unknown> {
  readonly kind: 'group'
  readonly name: string
  /** A dependency type makes it a `sequentialGroup`, and `InOrder` an `inOrderGroup`. */
  readonly order?: DependencyType | 'InOrder' | undefined
  readonly children: readonly TreeNode<Data>[]
  /** Where it was declared, for errors to name. */
  readonly site?: string | undefined
}

/** An `after` block. It adds no name to the path, and its children count as children of the group around it. */
export interface BlockNode<Data = unknown> {
  readonly kind: 'block'
  /** `type` is `AllSucceed` unless it is given. */
  readonly after: { readonly target: string | Selector; readonly type?: AfterType | undefined }
  readonly children: readonly TreeNode<Data>[]
  /** Where it was declared, for errors to name. */
  readonly site?: string | undefined
}

export interface FileNode<Data = unknown> {
  readonly kind: 'file'
  /** Relative to the root, with `/`. */
  readonly file: string
  readonly project?: string | undefined
  readonly children: readonly TreeNode<Data>[]
}

export type TreeNode<Data = unknown> = TestNode<Data> | GroupNode<Data> | BlockNode<Data>

/** One file or several. Nodes given without a file make up one file whose name is empty. */
export type Tree<Data = unknown> =
  TreeNode<Data> | FileNode<Data> | readonly TreeNode<Data>[] | readonly FileNode<Data>[]
