import type { DependencyType } from '@aftertaste/core/model'
import { groupBy } from '@aftertaste/core/util'

/** What every format draws, as plain data. A part's id is its index, and a part comes after its parent. */
export interface Diagram {
  readonly parts: readonly DiagramPart[]
  readonly arrows: readonly Arrow[]
}

export type DiagramPart = FilePart | GroupPart | TestPart | JoinPart

export interface FilePart {
  readonly kind: 'file'
  readonly name: string
  readonly parent?: undefined
  readonly file: string
  readonly project: string
}

export interface GroupPart {
  readonly kind: 'group'
  readonly name: string
  readonly parent: number
}

export interface TestPart {
  readonly kind: 'test'
  readonly name: string
  readonly parent: number
  readonly position: number
  /** Such as "clean-up" and "lock db", joined by commas. Absent if there are none. */
  readonly marks?: string
}

/** Where the arrows of several prerequisites meet on their way to several dependants. */
export interface JoinPart {
  readonly kind: 'join'
  readonly parent: number | undefined
}

/** From prerequisite to dependant. Each end is a test or a join. */
export interface Arrow {
  readonly from: number
  readonly to: number
  readonly type: DependencyType
}

/** The id of the part, then those of its ancestors, innermost first. */
export function lineage(parts: readonly DiagramPart[], id: number): number[] {
  const ids: number[] = []
  for (let at: number | undefined = id; at !== undefined; at = parts[at]?.parent) ids.push(at)
  return ids
}

/** Indented lines for all parts. `draw` gives a part's line, and for a file or group also its closing line. */
export function nestedLines(
  parts: readonly DiagramPart[],
  draw: (part: DiagramPart, id: number) => [string, string?],
): string[] {
  const children = groupBy(parts.entries(), ([, part]) => part.parent)
  const inside = (parent: number | undefined): string[] =>
    (children.get(parent) ?? []).flatMap(([id, part]) => {
      const [open, close] = draw(part, id)
      return (close ? [open, ...inside(id), close] : [open]).map((line) => `  ${line}`)
    })
  return inside(undefined)
}
