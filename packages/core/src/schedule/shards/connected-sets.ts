import type { AfterType } from '../../model/index.ts'
import { compareText, groupBy, stronglyConnected } from '../../util/index.ts'

/** Some test of one file waits for some test of another. */
export interface ShardEdge {
  readonly dependant: string
  readonly prerequisite: string
  readonly type: AfterType
}

/** A file that runs in some shard. */
export interface ShardFile {
  readonly name: string
  /** How long the file takes, in any unit. */
  readonly weight: number
  /** False if the file runs only in shards that pull it in. */
  readonly selected: boolean
  readonly prerequisites: ShardFile[]
  readonly dependants: ShardFile[]
  /** The file's `AllFinish` prerequisites. */
  readonly follows: ShardFile[]
  /** What a shard that runs this file must also run: the files it pulls in, its clean-ups, and its selected `AllFinish` dependants. */
  readonly brings: ShardFile[]
}

/** Files that are connected by dependencies, in either direction. */
export interface ConnectedSet {
  readonly files: readonly ShardFile[]
  readonly weight: number
  /**
   * The files by which the set can be spread over shards. Following `brings` from all of them reaches the whole set,
   * and each may go to a different shard. Empty if the set cannot be spread.
   */
  readonly heads: readonly ShardFile[]
}

/** The connected sets, heaviest first. Neither their order nor that of `heads` depends on the order of the input. */
export function connectedSets(
  selected: readonly string[],
  dependencies: readonly ShardEdge[],
  weigh: (name: string) => number,
): ConnectedSet[] {
  const files = connect(new Set(selected), dependencies, weigh)
  return stronglyConnected(files, (file) => [...file.prerequisites, ...file.dependants])
    .map((set) => set.sort(byName))
    .map((set): ConnectedSet => ({ files: set, weight: weightOf(set), heads: isChain(set) ? [] : headsOf(set) }))
    .sort(
      (left, right) => right.weight - left.weight || byName(left.files[0] as ShardFile, right.files[0] as ShardFile),
    )
}

export function weightOf(files: Iterable<{ readonly weight: number }>): number {
  let total = 0
  for (const { weight } of files) total += weight
  return total
}

function connect(
  selected: ReadonlySet<string>,
  dependencies: readonly ShardEdge[],
  weigh: (name: string) => number,
): ShardFile[] {
  const files = new Map<string, ShardFile>()
  for (const name of [...withPulledIn(selected, dependencies)].sort()) {
    files.set(name, {
      name,
      weight: weigh(name),
      selected: selected.has(name),
      prerequisites: [],
      dependants: [],
      follows: [],
      brings: [],
    })
  }
  for (const dependency of dependencies) {
    const dependant = files.get(dependency.dependant)
    const prerequisite = files.get(dependency.prerequisite)
    if (!dependant || !prerequisite || dependant === prerequisite) continue
    dependant.prerequisites.push(prerequisite)
    prerequisite.dependants.push(dependant)
    if (dependency.type === 'AllSucceed') dependant.brings.push(prerequisite)
    else if (dependency.type === 'CleanUp') prerequisite.brings.push(dependant)
    else if (dependant.selected) {
      dependant.follows.push(prerequisite)
      prerequisite.brings.push(dependant)
    }
  }
  return [...files.values()]
}

function withPulledIn(selected: ReadonlySet<string>, dependencies: readonly ShardEdge[]): Set<string> {
  const dependenciesOf = groupBy(dependencies, ({ dependant }) => dependant)
  const names = new Set(selected)
  for (const name of names) {
    for (const { prerequisite, type } of dependenciesOf.get(name) ?? [])
      if (type === 'AllSucceed') names.add(prerequisite)
  }
  return names
}

/** Whether each file, or cycle of files that need each other, waits for the one before it. */
function isChain(set: readonly ShardFile[]): boolean {
  const components = stronglyConnected(set, (file) => file.prerequisites)
  return components.slice(1).every((component, index) => {
    const before = new Set(components[index])
    return component.some((file) => file.prerequisites.some((prerequisite) => before.has(prerequisite)))
  })
}

/**
 * One file from each strongly connected component that no other file brings. Heads that bring the same files are sorted
 * next to each other, heaviest first.
 */
function headsOf(set: readonly ShardFile[]): ShardFile[] {
  const components = stronglyConnected(set, (file) => file.brings)
  const brought = new Set<ShardFile>()
  for (const component of components) {
    const inside = new Set(component)
    for (const file of component.flatMap(({ brings }) => brings)) if (!inside.has(file)) brought.add(file)
  }
  const heads = components
    .filter((component) => !component.some((file) => brought.has(file)))
    .map((component) => component.sort(byName)[0] as ShardFile)
    .map((file) => ({ file, key: [...new Set(file.brings.map(({ name }) => name))].sort().join('\0') }))
    .sort(
      (left, right) =>
        compareText(left.key, right.key) || right.file.weight - left.file.weight || byName(left.file, right.file),
    )
  return heads.length > 1 ? heads.map(({ file }) => file) : []
}

function byName(left: ShardFile, right: ShardFile): number {
  return compareText(left.name, right.name)
}
