import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { scopesAround } from '../src/model/indexed-file.ts'
import { arrange, isTouched } from '../src/plan/order.ts'
import { cycleProblem } from '../src/plan/problems/cycles.ts'
import { select } from '../src/plan/select.ts'
import { Tracker } from '../src/schedule/tracker.ts'
import { acyclicFile, alwaysAcyclicFile, anyFile, graphOf, modelOf } from './random-trees.ts'

const RUNS = { seed: 20261221, numRuns: 400 }
const dice = fc.infiniteStream(fc.nat(999))
const roll = (stream, sides) => stream.next().value % sides
const test = (name) => ({ kind: 'test', name })
const tests = (count, prefix) => Array.from({ length: count }, (_, index) => test(`${prefix}${index}`))
const group = (name, children, more) => ({ kind: 'group', name, children, ...more })
const after = (target, ...children) => ({ kind: 'block', after: { type: 'AllSucceed', target }, children })
const file = (...children) => ({ kind: 'file', file: 'a.test.ts', children })

function fileMatcher(start, next) {
  const seen = new Set(start)
  for (const node of seen) for (const other of next(node)) seen.add(other)
  return seen
}

describe('on random trees', () => {
  it('a cycle is reported exactly when a test waits for itself', () => {
    fc.assert(
      fc.property(anyFile, (tree) => {
        const model = modelOf(tree)
        const next = (node) => model.get(node).flatMap((need) => need.prerequisites)
        const cyclic = [...model.keys()].some((node) => fileMatcher(next(node), next).has(node))
        expect(cycleProblem(graphOf(tree).graph) !== undefined).toBe(cyclic)
      }),
      RUNS,
    )
  })

  it('selection pulls in what the design says, and no more', () => {
    fc.assert(
      fc.property(acyclicFile, dice, (tree, stream) => {
        const { indexedFile, graph } = graphOf(tree)
        const model = modelOf(tree)
        const chosen = indexedFile.tests.filter(() => roll(stream, 4) === 0)
        const needed = fileMatcher(
          chosen.map(({ node }) => node),
          (node) => model.get(node).flatMap((need) => (need.pulls ? need.prerequisites : [])),
        )
        const selected = [...select(graph, chosen, true).tests].map(({ node }) => node)
        expect(new Set(selected)).toEqual(new Set([...needed].filter((node) => !node.skip)))
      }),
      RUNS,
    )
  })

  it('no test starts before its prerequisites end, and none waits that need not', () => {
    fc.assert(
      fc.property(alwaysAcyclicFile, dice, (tree, stream) => {
        const { indexedFile, graph } = graphOf(tree)
        const model = modelOf(tree, { withSkipped: true })
        const chosen = indexedFile.tests.filter(() => roll(stream, 5) > 0)
        const selected = select(graph, chosen, roll(stream, 2) === 0).tests
        const nodes = new Set([...selected].map(({ node }) => node))
        const ready = new Set()
        const tracker = new Tracker(graph, selected, { ready: (each) => ready.add(each) })
        const ended = new Map()

        const fate = (node) => {
          if (ended.has(node)) return ended.get(node)
          const needs = model.get(node).map((need) => ({ ...need, fates: need.prerequisites.map(fate) }))
          if (needs.some(({ fates }) => fates.includes('waiting') || fates.includes('ready'))) return 'waiting'
          if (!nodes.has(node)) return node.skip ? 'skipped' : 'passed'
          if (needs.some(({ fates, blocks }) => blocks && fates.includes('failed'))) return 'failed'
          const isVoid = ({ fates, blocks, isLink }) => isLink && blocks && fates.every((each) => each === 'skipped')
          return needs.some(isVoid) ? 'skipped' : 'ready'
        }

        tracker.begin()
        for (;;) {
          const due = [...selected].filter(({ node }) => fate(node) === 'ready')
          expect(new Set(ready)).toEqual(new Set(due))
          if (due.length === 0) break
          const next = due[roll(stream, due.length)]
          const outcome = ['failed', 'skipped'][roll(stream, 7)] ?? 'passed'
          ready.delete(next)
          ended.set(next.node, outcome)
          tracker.start(next)
          tracker.end(next, outcome)
        }
        for (const each of [...selected].filter(({ node }) => !ended.has(node))) {
          expect(tracker.withheld(each).cause ? 'failed' : 'skipped').toBe(fate(each.node))
        }
      }),
      RUNS,
    )
  })

  it('the running order holds across tests that are skipped or not selected', () => {
    fc.assert(
      fc.property(alwaysAcyclicFile, dice, (tree, stream) => {
        const { indexedFile, graph } = graphOf(tree)
        const model = modelOf(tree, { withSkipped: true })
        const next = (node) => model.get(node).flatMap((need) => need.prerequisites)
        const selected = indexedFile.tests.filter(({ node }) => !node.skip && roll(stream, 3) > 0)
        const order = arrange(graph, selected).map(({ node }) => node)
        expect(order).toHaveLength(selected.length)
        for (const [place, node] of order.entries()) {
          for (const prerequisite of fileMatcher(next(node), next))
            expect(order.indexOf(prerequisite)).toBeLessThan(place)
        }
      }),
      RUNS,
    )
  })

  it('the running order has prerequisites first, and keeps untouched tests in order outside groups with hooks', () => {
    fc.assert(
      fc.property(acyclicFile, (tree) => {
        const { indexedFile, graph } = graphOf(tree)
        const selected = indexedFile.tests.filter(({ node }) => !node.skip)
        const order = arrange(graph, selected)
        const places = new Map(order.map(({ node }, place) => [node, place]))
        expect(order.toSorted((a, b) => a.position - b.position)).toEqual(selected)
        for (const [node, needs] of modelOf(tree)) {
          for (const prerequisite of needs.flatMap((need) => need.prerequisites).filter((each) => !each.skip)) {
            expect(places.get(prerequisite)).toBeLessThan(places.get(node))
          }
        }
        const isFree = (each) => !isTouched(graph.vertexOf(each)) && !scopesAround(each).some(({ node }) => node.hooks)
        expect(order.filter(isFree)).toEqual(selected.filter(isFree))
      }),
      RUNS,
    )
  })
})

describe('the running order', () => {
  const namesInOrder = (tree) => {
    const { indexedFile, graph } = graphOf(tree)
    return arrange(graph, indexedFile.tests).map(({ node }) => node.name)
  }
  const twoGroups = (more) =>
    file(group('A', [test('x1'), after('y1', test('x2'))], more), group('B', [test('y1'), test('y2')], more))

  it('delays a dependant, and leaves the rest in place', () => {
    expect(namesInOrder(file(after('z', test('x')), test('u'), test('z'), test('v')))).toEqual(['u', 'z', 'x', 'v'])
  })

  it('moves a group that has hooks as a whole', () => {
    expect(namesInOrder(twoGroups({ hooks: true }))).toEqual(['y1', 'y2', 'x1', 'x2'])
  })

  it('interleaves groups without hooks rather than reorder untouched tests', () => {
    expect(namesInOrder(twoGroups({}))).toEqual(['x1', 'y1', 'x2', 'y2'])
  })
})

describe('size', () => {
  it('two wide steps cost one edge a test', () => {
    const { graph } = graphOf(
      file(group('g', [group('a', tests(2000, 'a')), group('b', tests(2000, 'b'))], { order: 'AllSucceed' })),
    )
    expect(graph.vertices.flatMap((vertex) => vertex.needs)).toHaveLength(4000)
  })

  it('a chain of 50,000 is selected, reordered and blocked without recursion', () => {
    const { indexedFile, graph } = graphOf(file(group('g', tests(50_000, 't'), { order: 'AllSucceed' })))
    const selected = select(graph, indexedFile.tests.slice(-1), true).tests
    expect(cycleProblem(graph)).toBeUndefined()
    expect(arrange(graph, indexedFile.tests.toReversed()).every((each, at) => each.position === at + 1)).toBe(true)
    const tracker = new Tracker(graph, selected, {})
    tracker.begin()
    tracker.end(indexedFile.tests[0], 'failed')
    expect(tracker.withheld(indexedFile.tests.at(-1)).reason).toBe('blocked by g > t0')
  })
})

it('a cycle lists its tests in order, with the declarations', () => {
  const tree = file(
    group('g', [after('pays', test('opens')), test('pays')], { order: 'AllSucceed', site: 'a.test.ts:1:1' }),
  )
  expect(cycleProblem(graphOf(tree).graph).message.split('\n').slice(0, 5)).toEqual([
    'Test dependencies have cycles:',
    '',
    '  g > opens',
    '    waits for g > pays, by after("pays")',
    '    waits for g > opens, by sequentialGroup("g") in a.test.ts:1:1',
  ])
})
