import { type GroupItem, noTotals, stateOfAll, type TestItem } from './items.ts'

/** Nests tests by their paths. Only neighbours share a group, so the order of declaration is kept. */
export function groupTests(parentKey: string, tests: readonly TestItem[], depth = 0): (GroupItem | TestItem)[] {
  const seen = new Map<string, number>()
  return segmentsOf(tests, depth).map((members) => {
    const first = members[0] as TestItem
    const name = groupNameOf(first, depth)
    if (name === undefined) return first
    const repeats = seen.get(name) ?? 0
    seen.set(name, repeats + 1)
    const key = `${parentKey}\0${JSON.stringify(name)}${repeats}`
    const totals = noTotals()
    for (const { state } of members) totals[state]++
    const path = first.id.path.slice(0, depth + 1)
    const children = groupTests(key, members, depth + 1)
    return { kind: 'group', key, name, path, state: stateOfAll(totals), totals, children }
  })
}

function segmentsOf(tests: readonly TestItem[], depth: number): TestItem[][] {
  const segments: TestItem[][] = []
  let open: string | undefined
  for (const test of tests) {
    const name = groupNameOf(test, depth)
    if (name !== undefined && name === open) segments.at(-1)?.push(test)
    else segments.push([test])
    open = name
  }
  return segments
}

function groupNameOf({ id: { path } }: TestItem, depth: number): string | undefined {
  return depth < path.length - 1 ? path[depth] : undefined
}
