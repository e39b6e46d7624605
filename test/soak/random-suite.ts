import { createHash } from 'node:crypto'
import type { DependencyType, Node, Suite } from '../conformance/suites.ts'
import { expectationOf, hasMutualFiles, namesIn } from './model.ts'

type Block = Extract<Node, { after: string }>

const MAX_DEPTH = 2

/** Two to four files with no cycle among their tests. The same seed and number give the same suite. */
export function randomSuite(
  seed: number,
  number: number,
  { isFiltered, mayFail }: { isFiltered: boolean; mayFail: boolean },
): Suite {
  const id = `s${String(number).padStart(5, '0')}`
  const below = dice(`${seed} ${number}`)
  const oneOf = <T>(items: T[]): T => items[below(items.length)] as T
  const anyType = (): DependencyType => (below(3) === 0 ? 'AllFinish' : 'AllSucceed')
  let named = 0
  const name = (kind: string): string => `${id}${kind}${String(++named).padStart(3, '0')}`

  const nodes = (depth: number): Node[] => Array.from({ length: 2 + below(2) }, () => node(depth))
  function node(depth: number): Node {
    if (depth === MAX_DEPTH || below(5) < 3) return { test: name('t'), fails: below(10) === 0 && mayFail }
    const children = nodes(depth + 1)
    const group = name('g')
    return oneOf<Node>([
      { describe: group, children },
      { inOrderGroup: group, children },
      { sequentialGroup: group, type: anyType(), children },
    ])
  }

  const names = ['a', 'b', 'c', 'd'].slice(0, 2 + below(3)).map((letter) => `${id}-${letter}.test.js`)
  const files = Object.fromEntries(names.map((file) => [file, nodes(0)]))
  const testsIn = (file: string): string[] => (files[file] ?? []).flatMap(namesIn)
  const patternFor = (tests: string[]): string => oneOf([oneOf(tests), `/${oneOf(tests)}/ || /${oneOf(tests)}/`])

  /** Wraps some node in an `after`, unless that closes a cycle. */
  function addBlock(): void {
    const [file, target] = [oneOf(names), oneOf(names)]
    const siblings = oneOf(listsIn(files[file] ?? []))
    const at = below(siblings.length)
    const held = siblings[at] as Node
    const candidates = testsIn(target).filter((test) => !namesIn(held).includes(test))
    if (candidates.length === 0) return
    const block: Block = { after: patternFor(candidates), type: anyType(), children: [held] }
    if (target !== file) block.files = [oneOf([`./${target}`, `**/${id}-*.test.js`])]
    if (block.files?.[0]?.startsWith('./') && below(4) === 0) block.after = ''
    siblings[at] = block
    if ('error' in expectationOf({ files, pattern: '' })) siblings[at] = held
  }
  for (let left = names.length + below(6); left > 0; left--) addBlock()

  const pattern = isFiltered ? patternFor(names.flatMap(testsIn)) : ''
  const kind = hasMutualFiles({ files }) ? 'files-mutual' : 'files'
  return { id, kind, files, pattern, expect: expectationOf({ files, pattern }) }
}

const listsIn = (nodes: Node[]): Node[][] => [
  nodes,
  ...nodes.flatMap((node) => ('test' in node ? [] : listsIn(node.children))),
]

/** Whole numbers below a bound, from a hash of the seed and a count. */
export function dice(seed: string): (bound: number) => number {
  let rolls = 0
  return (bound) => createHash('sha256').update(`${seed} ${rolls++}`).digest().readUInt32LE() % bound
}
