import { components } from '../components.ts'
import { groupBy } from '../multimap.ts'
import { compareText } from '../names.ts'

/** Some test of one file waits for some test of another. */
export interface Tie {
  readonly dependant: string
  readonly prerequisite: string
  /** True for `AllSucceed`, which pulls the prerequisite in. False for `AllFinish`. */
  readonly pulls: boolean
}

/** A file that runs in some shard. */
export interface TiedFile {
  readonly name: string
  /** False if it only runs where it is pulled in. */
  readonly selected: boolean
  readonly prerequisites: TiedFile[]
  readonly dependants: TiedFile[]
  /** Its `AllFinish` prerequisites. */
  readonly follows: TiedFile[]
  /** What a shard that runs it must run too: the files that it pulls in, and the selected ones that follow it. */
  readonly brings: TiedFile[]
}

/** Files that ties connect. */
export interface TiedSet {
  readonly files: readonly TiedFile[]
  /** Files that between them bring the whole set and may go to different shards. Empty if it cannot be spread. */
  readonly heads: readonly TiedFile[]
}

/** The largest first. Neither that order nor the order of heads depends on the order of the arguments. */
export function tiedSets(selected: readonly string[], ties: readonly Tie[]): TiedSet[] {
  const files = link(new Set(selected), ties)
  return components(files, (file) => [...file.prerequisites, ...file.dependants])
    .map((set) => set.sort(byName))
    .map((set): TiedSet => ({ files: set, heads: isChain(set) ? [] : headsOf(set) }))
    .sort(
      (left, right) =>
        right.files.length - left.files.length || byName(left.files[0] as TiedFile, right.files[0] as TiedFile),
    )
}

function link(selected: ReadonlySet<string>, ties: readonly Tie[]): TiedFile[] {
  const files = new Map<string, TiedFile>()
  for (const name of [...withPulledIn(selected, ties)].sort()) {
    files.set(name, { name, selected: selected.has(name), prerequisites: [], dependants: [], follows: [], brings: [] })
  }
  for (const tie of ties) {
    const dependant = files.get(tie.dependant)
    const prerequisite = files.get(tie.prerequisite)
    if (!dependant || !prerequisite || dependant === prerequisite) continue
    dependant.prerequisites.push(prerequisite)
    prerequisite.dependants.push(dependant)
    if (tie.pulls) dependant.brings.push(prerequisite)
    else if (dependant.selected) {
      dependant.follows.push(prerequisite)
      prerequisite.brings.push(dependant)
    }
  }
  return [...files.values()]
}

function withPulledIn(selected: ReadonlySet<string>, ties: readonly Tie[]): Set<string> {
  const tiesOf = groupBy(ties, ({ dependant }) => dependant)
  const names = new Set(selected)
  for (const name of names) {
    for (const { prerequisite, pulls } of tiesOf.get(name) ?? []) if (pulls) names.add(prerequisite)
  }
  return names
}

/** Whether each file, or knot of files that need each other, waits for the one before it. */
function isChain(set: readonly TiedFile[]): boolean {
  const knots = components(set, (file) => file.prerequisites)
  return knots.slice(1).every((knot, index) => {
    const before = new Set(knots[index])
    return knot.some((file) => file.prerequisites.some((prerequisite) => before.has(prerequisite)))
  })
}

/** One file of each knot that nothing else brings. Those that bring the same files are neighbours. */
function headsOf(set: readonly TiedFile[]): TiedFile[] {
  const knots = components(set, (file) => file.brings)
  const brought = new Set<TiedFile>()
  for (const knot of knots) {
    const inside = new Set(knot)
    for (const file of knot.flatMap(({ brings }) => brings)) if (!inside.has(file)) brought.add(file)
  }
  const heads = knots
    .filter((knot) => !knot.some((file) => brought.has(file)))
    .map((knot) => knot.sort(byName)[0] as TiedFile)
    .map((file) => ({ file, key: [...new Set(file.brings.map(({ name }) => name))].sort().join('\0') }))
    .sort((left, right) => compareText(left.key, right.key) || byName(left.file, right.file))
  return heads.length > 1 ? heads.map(({ file }) => file) : []
}

function byName(left: TiedFile, right: TiedFile): number {
  return compareText(left.name, right.name)
}
