import fc from 'fast-check'
import { expect, it } from 'vitest'
import type { Arrow, DiagramPart } from '../src/graph/diagram.ts'
import type { BoxFrame } from '../src/graph/page/drawing.ts'
import { layOut } from '../src/graph/page/layout.ts'
import { Model } from '../src/graph/page/model.ts'
import { View } from '../src/graph/page/view.ts'

/** Each home is a file's number, then those of the groups around one test. Pairs count tests from 0. */
function viewOf(homes: number[][], pairs: [number, number][], lengths: number[] = []): View {
  const parts: DiagramPart[] = []
  const boxes = new Map<string, number>()
  const boxOf = (home: number[]): number => {
    const name = home.join()
    if (!boxes.has(name)) {
      const box =
        home.length === 1
          ? { kind: 'file', file: name, project: '' }
          : { kind: 'group', parent: boxOf(home.slice(0, -1)) }
      boxes.set(name, parts.push({ ...box, name } as DiagramPart) - 1)
    }
    return boxes.get(name) as number
  }
  const ids = homes.map(
    (home, index) =>
      parts.push({ kind: 'test', name: 't'.repeat(lengths[index] ?? 1), parent: boxOf(home), position: 1 }) - 1,
  )
  const arrows = pairs.map(([from, to]): Arrow => ({ from: ids[from], to: ids[to], type: 'AllSucceed' }))
  const view = new View(
    new Model({ parts, arrows, results: {}, broken: [], criticalPath: undefined }),
    (text) => 7 * text.length,
  )
  view.openAll()
  return view
}

const meet = (a: BoxFrame, b: BoxFrame): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

it('places each shown part once, below the heading of its box and clear of all others', () => {
  const homes = fc.array(fc.array(fc.nat(2), { minLength: 1, maxLength: 3 }), { minLength: 12, maxLength: 12 })
  const pairs = fc.array(
    fc.nat(10).chain((from) => fc.tuple(fc.constant(from), fc.integer({ min: from + 1, max: 11 }))),
  )
  const check = (view: View): void => {
    const { frames, routes } = layOut(view, 1200)
    const shown = (id?: number): number[] => view.childrenOf(id).flatMap((child) => [child, ...shown(child)])
    expect(frames.map(({ id }) => id).sort()).toEqual(shown().sort())
    expect(routes.flatMap(({ points }) => points).every(({ x, y }) => Number.isFinite(x + y))).toBe(true)
    const isRight = (a: BoxFrame, b: BoxFrame): boolean => {
      if (view.model.lineage(b.id).includes(a.id)) return true
      return view.model.lineage(a.id).includes(b.id) ? meet(a, b) && a.y >= b.y + 26 : !meet(a, b)
    }
    expect(frames.filter((a) => !frames.every((b) => isRight(a, b)))).toEqual([])
  }
  fc.assert(
    fc.property(
      homes,
      pairs,
      fc.array(fc.nat(20), { maxLength: 3 }),
      fc.array(fc.nat(250)),
      (homes, pairs, folded, lengths) => {
        const view = viewOf(homes, pairs, lengths)
        for (const id of folded) view.toggle(id)
        check(view)
      },
    ),
    { numRuns: process.env.FULL_MATRIX === '1' ? 500 : 40 },
  )
})

it.each([
  ['a chain', (index: number) => index],
  ['a fan', () => 0],
])('keeps %s of 1,000 tests within the width of the page', (_, prerequisiteOf) => {
  const pairs = Array.from({ length: 999 }, (_, index): [number, number] => [prerequisiteOf(index), index + 1])
  const { width, routes } = layOut(viewOf(Array(1000).fill([0]), pairs), 1200)
  expect([width < 1200, routes.length]).toEqual([true, 999])
})
