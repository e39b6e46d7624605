import { indexFile } from '@aftertaste/core/model/indexed-file'
import type { DeclaredFile, DeclaredGroup, DeclaredNode, DependencyType, Target } from '@aftertaste/core/model/tree'
import { dependencyGraph } from '@aftertaste/core/plan/dependencies'
import { Graph } from '@aftertaste/core/plan/graph'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { diagramOf } from '../src/graph/build.ts'
import { criticalPath } from '../src/graph/critical-path.ts'
import { takeFormat } from '../src/graph/format.ts'
import { exceedsMermaidLimits, toMermaid } from '../src/graph/mermaid.ts'
import { type Bundle, reduce } from '../src/graph/reduce.ts'

const tests = (names: string): DeclaredNode[] => names.split(' ').map((name) => ({ kind: 'test', name }))
const group = (name: string, children: DeclaredNode[], order?: DeclaredGroup['order']): DeclaredNode => ({
  kind: 'group',
  name,
  children,
  order,
})
const after = (target: Target, children: DeclaredNode[], type: DependencyType = 'AllSucceed'): DeclaredNode => ({
  kind: 'block',
  after: { type, target },
  children,
})
const file = (name: string, ...children: DeclaredNode[]): DeclaredFile => ({ kind: 'file', file: name, children })

function draw(files: DeclaredFile[], without: string[] = []) {
  const indexedFiles = files.map(indexFile)
  const selected = indexedFiles
    .flatMap((indexedFile) => indexedFile.tests)
    .filter(({ node }) => !without.includes(node.name))
  return diagramOf(dependencyGraph(indexedFiles, []).graph, new Set(selected))
}

/** `a>b` is AllSucceed, `a~b` AllFinish, and `*` a join. */
function arrowsOf(files: DeclaredFile[], without?: string[]): string {
  const { parts, arrows } = draw(files, without)
  const name = (id: number): string => parts[id].name ?? '*'
  return arrows.map(({ from, to, type }) => name(from) + (type === 'AllSucceed' ? '>' : '~') + name(to)).join(' ')
}

describe('arrows', () => {
  it('join each step of a chain to the next that is selected', () => {
    const chain = [file('f', group('G', tests('a b c d'), 'InOrder'))]
    expect(arrowsOf(chain)).toBe('a~b b~c c~d')
    expect(arrowsOf(chain, ['b', 'c'])).toBe('a~d')
  })

  it('tie the end of one chain to the start of the next', () => {
    const steps = [group('X', tests('a b'), 'AllSucceed'), group('Y', tests('c d'), 'AllSucceed')]
    expect(arrowsOf([file('f', group('G', steps, 'AllSucceed'))])).toBe('a>b b>c c>d')
  })

  it('meet in one join, also from several files', () => {
    const dependants = ['x', 'y', 'z'].map((name) => file(name, after({ files: 'db' }, tests(name))))
    expect(arrowsOf([file('db', ...tests('a b c')), ...dependants])).toBe('a>* b>* c>* *>x *>y *>z')
  })

  it('keep an AllSucceed that only an AllFinish route repeats', () => {
    const suite = (type: DependencyType) => [file('f', group('G', tests('a b'), type), after('G', tests('c')))]
    expect(arrowsOf(suite('AllSucceed'))).toBe('a>b b>c')
    expect(arrowsOf(suite('AllFinish'))).toBe('a~b a>c b>c')
  })

  it('say exactly what was declared, however they are reduced', () => {
    const ids = (min: number, max: number) => fc.uniqueArray(fc.integer({ min, max }), { minLength: 1 })
    const type = fc.constantFrom('AllSucceed', 'AllFinish')
    const bundle = fc
      .integer({ min: 0, max: 6 })
      .chain((cut) => fc.record({ from: ids(0, cut), to: ids(cut + 1, 7), type }))
    const closure = (bundles: Bundle[]): string[] => {
      const pairs = new Set(bundles.flatMap(({ from, to }) => from.flatMap((a) => to.map((b) => `${a}${b}`))))
      for (const [a, b] of pairs) for (const [c, d] of pairs) if (b === c) pairs.add(a + d)
      return [...pairs].sort()
    }
    const meaning = (all: Bundle[]) => [closure(all), closure(all.filter((each) => each.type === 'AllSucceed'))]
    fc.assert(
      fc.property(fc.array(bundle, { maxLength: 8 }), (bundles) => {
        expect(meaning(reduce(bundles))).toEqual(meaning(bundles))
        expect(reduce(bundles.toReversed())).toEqual(reduce(bundles))
      }),
      { numRuns: 500 },
    )
  })

  it('number one fewer than the tests of a long chain, which is too much for Mermaid', () => {
    const indexedFile = indexFile(file('f', group('G', tests('t '.repeat(10_000).trim()), 'AllSucceed')))
    const diagram = diagramOf(new Graph([indexedFile], new Set()), new Set(indexedFile.tests))
    expect(diagram.arrows).toHaveLength(9999)
    expect(exceedsMermaidLimits(diagram, toMermaid(diagram))).toBe(true)
  })
})

it('leaves out files and groups with no selected test, and ignores the order of loading', () => {
  const files = [
    file('f', group('G', tests('a')), group('H', tests('b'))),
    file('g', ...tests('c')),
    file('e', ...tests('d')),
  ]
  expect(draw(files, ['b', 'c']).parts.map(({ name }) => name)).toEqual(['e', 'd', 'f', 'G', 'a'])
  expect(draw(files.toReversed())).toEqual(draw(files))
})

describe('the critical path', () => {
  const find = (arrows: string, durations: (number | undefined)[]) =>
    criticalPath(
      arrows.split(' ').map(([from, to]) => ({ from: Number(from), to: Number(to) })),
      (id) => durations[id],
    )

  it('is the slowest route, not the one with most tests', () => {
    expect(find('01 12 24 03 34', [1, 2, 2, 5, 1])).toEqual({ ids: [0, 3, 4], duration: 7 })
  })

  it('has most tests among routes that took as long', () => {
    expect(find('03 01 12 23', [0, 0, 0, 0])?.ids).toEqual([0, 1, 2, 3])
  })

  it('passes through what did not run, but neither starts nor ends there', () => {
    expect(find('01 12 23 34', [undefined, 4, undefined, 5])).toEqual({ ids: [1, 2, 3], duration: 9 })
  })

  it('needs two tests that ran', () => {
    expect(find('01 12', [9])).toBeUndefined()
  })
})

it('takes --format off the arguments', () => {
  expect(takeFormat(['api/'])).toEqual({ format: 'mermaid', rest: ['api/'] })
  expect(takeFormat(['--format=dot', '-t', 'x', '--format', 'html'])).toEqual({ format: 'html', rest: ['-t', 'x'] })
  expect(() => takeFormat(['--format', 'svg'])).toThrow('expected mermaid, dot or html, but got "svg"')
  expect(() => takeFormat(['--format'])).toThrow('--format needs a value, as in --format html')
})
