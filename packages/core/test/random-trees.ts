import fc from 'fast-check'
import { indexFile } from '../src/model/indexed-file.ts'
import { dependencyGraph } from '../src/plan/dependencies.ts'
import { cycleProblem } from '../src/plan/problems/cycles.ts'

const TYPE = fc.constantFrom('AllSucceed', 'AllFinish')

const { nodes } = fc.letrec((tie) => ({
  nodes: fc.array(tie('node'), { maxLength: 4 }),
  node: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    { weight: 3, arbitrary: fc.record({ kind: fc.constant('test'), skip: fc.nat(7).map((n) => n === 7) }) },
    fc.record({
      kind: fc.constant('group'),
      order: fc.constantFrom(undefined, undefined, 'AllSucceed', 'AllFinish', 'InOrder'),
      hooks: fc.boolean(),
      children: tie('nodes'),
    }),
    fc.record({
      kind: fc.constant('block'),
      type: TYPE,
      picks: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
      hooks: fc.boolean(),
      children: tie('nodes'),
    }),
  ),
}))

export function testNodes(node) {
  return node.kind === 'test' ? [node] : node.children.flatMap(testNodes)
}

/** Files whose tests are named t0, t1, …, and whose blocks wait for tests of the same file, possibly in a cycle. */
export const anyFile = fc.array(nodes, { minLength: 2, maxLength: 3 }).map((parts) => {
  const file = structuredClone({ kind: 'file', file: 'a.test.ts', children: parts.flat() })
  const tests = testNodes(file)
  for (const [index, test] of tests.entries()) test.name = `t${index}`
  const name = (node) => {
    if (node.kind === 'group') node.name = 'g'
    if (node.kind === 'block') {
      const others = tests.filter((test) => !testNodes(node).includes(test))
      node.targets = others.length > 0 ? node.picks.map((pick) => others[pick % others.length]) : []
      const target = node.targets.map((test) => `$NF == "${test.name}"`).join(' || ')
      if (target) node.after = { type: node.type, target }
    }
    node.children?.forEach(name)
  }
  name(file)
  return file
})

export function graphOf(file) {
  const indexedFile = indexFile(file)
  return { indexedFile, graph: dependencyGraph([indexedFile], []).graph }
}

export const acyclicFile = anyFile.filter((file) => !cycleProblem(graphOf(file).graph))

/** Files that would have no cycle even if their skipped tests ran. */
export const alwaysAcyclicFile = anyFile.filter((file) => {
  const unskipped = JSON.parse(JSON.stringify(file, (key, value) => (key === 'skip' ? false : value)))
  return !cycleProblem(graphOf(unskipped).graph)
})

/** The design's table, pair by pair and with no joins: for each test node, what it waits for. */
export function modelOf(file, { withSkipped = false } = {}) {
  const needs = new Map(testNodes(file).map((test) => [test, []]))
  const add = (dependants, prerequisites, edgeKind) => {
    for (const test of dependants.filter((each) => withSkipped || !each.skip))
      needs.get(test).push({ prerequisites, ...edgeKind })
  }
  const steps = (node) => node.children.flatMap((child) => (child.kind === 'block' ? steps(child) : child))
  const visit = (node) => {
    if (node.after) {
      const strict = node.type === 'AllSucceed'
      add(testNodes(node), node.targets, { blocks: strict, pulls: strict, isLink: true })
    }
    if (node.order) {
      const edgeKind = { blocks: node.order === 'AllSucceed', pulls: node.order !== 'InOrder' }
      for (const [at, step] of steps(node).entries())
        add(testNodes(step), steps(node).slice(0, at).flatMap(testNodes), edgeKind)
    }
    node.children?.forEach(visit)
  }
  visit(file)
  return needs
}
