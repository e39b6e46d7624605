import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Files, FULL_MATRIX, type Outcome } from '../harness/index.ts'

export type DependencyType = 'AllSucceed' | 'AllFinish'

export type Node =
  | { test: string; fails?: boolean }
  | { describe: string; children: Node[] }
  | { sequentialGroup: string; type: DependencyType; children: Node[] }
  | { inOrderGroup: string; children: Node[] }
  | { after: string; files?: string[]; type: DependencyType; children: Node[] }

/** One line of trees.jsonl; README.md describes it. */
export interface Suite {
  id: string
  kind: string
  files: Record<string, Node[]>
  pattern: string
  expect: { error: 'cycle' } | { outcomes: Record<string, Outcome>; before: [string, string][] }
}

export const suites: Suite[] = readFileSync(join(import.meta.dirname, 'trees.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

const isSingleFile = (suite: Suite): boolean => Object.keys(suite.files).length === 1

export const multiFileSuites = suites.filter((suite) => !isSingleFile(suite))

/** Single-file suites run in two variants. Each takes one half of them, or with `FULL_MATRIX` all. */
export const singleFileSuites = (half: 0 | 1): Suite[] =>
  suites.filter(isSingleFile).filter((_, index) => FULL_MATRIX || index % 2 === half)

/** The suite's test files. `it` is the function that declares each test, which traces its own start and end. */
export function filesOf(suite: Suite, it: string): Files {
  return Object.fromEntries(Object.entries(suite.files).map(([name, nodes]) => [name, sourceOf(nodes, it)]))
}

/** Names are unique across suites, so this selects in each suite just what its own pattern does. */
export function patternOf(batch: Suite[]): string {
  return batch.map(({ pattern }) => (/^\w+$/.test(pattern) ? `/${pattern}/` : `(${pattern})`)).join(' || ')
}

function sourceOf(nodes: Node[], it: string): string {
  return nodes.map((node) => declarationOf(node, it)).join('\n')
}

function declarationOf(node: Node, it: string): string {
  if ('test' in node) return `${it}('${node.test}', () => span('${node.test}'${node.fails ? ', () => boom()' : ''}))`
  const call = (name: string, ...args: unknown[]): string =>
    `${name}(${args.map((arg) => JSON.stringify(arg)).join(', ')}, () => {\n${sourceOf(node.children, it)}\n})`
  if ('describe' in node) return call('describe', node.describe)
  if ('sequentialGroup' in node) return call('sequentialGroup', node.sequentialGroup, node.type)
  if ('inOrderGroup' in node) return call('inOrderGroup', node.inOrderGroup)
  return call('after', node.type, node.files ? { files: node.files, pattern: node.after } : node.after)
}
