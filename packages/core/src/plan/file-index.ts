import type { FileName } from '../model/index.ts'
import { bisect, compareText, groupBy } from '../util/index.ts'
import { baseNameOf, type GlobText, textsOf } from './glob-text.ts'
import type { FileMatcher } from './selector.ts'

interface FileRow<Item> {
  readonly item: Item
  readonly name: FileName
  readonly path: string
  /** The item's index in the list given to the constructor. */
  readonly rank: number
}

/** Finds the files that a selector looks in, without trying its globs on every file. */
export class FileIndex<Item> {
  private readonly byPath: readonly FileRow<Item>[]
  private readonly byBaseName: ReadonlyMap<string, readonly FileRow<Item>[]>

  constructor(items: readonly Item[], nameOf: (item: Item) => FileName) {
    const rows = items.map((item, rank) => {
      const name = nameOf(item)
      return { item, name, path: name.file.normalize('NFC'), rank }
    })
    this.byBaseName = groupBy(rows, ({ path }) => baseNameOf(path))
    this.byPath = rows.sort((left, right) => compareText(left.path, right.path))
  }

  /** The items whose files the matcher covers, in the order given to the constructor. */
  coveredBy({ globs, covers }: FileMatcher): Item[] {
    const candidates =
      globs.length > 0 ? new Set(globs.flatMap(textsOf).flatMap((text) => this.having(text))) : this.byPath
    return [...candidates]
      .filter(({ name }) => covers(name))
      .sort((left, right) => left.rank - right.rank)
      .map(({ item }) => item)
  }

  /** Candidates for one glob: the files with its prefix or the files with its base name, whichever are fewer. */
  private having({ prefix, name }: GlobText): readonly FileRow<Item>[] {
    const { byPath } = this
    const startOf = (at: number): string => byPath[at]?.path.slice(0, prefix.length) ?? ''
    const from = bisect(byPath.length, (at) => startOf(at) >= prefix)
    const to = bisect(byPath.length, (at) => startOf(at) > prefix)
    const namesakes = name === undefined ? undefined : (this.byBaseName.get(name) ?? [])
    return namesakes && namesakes.length < to - from ? namesakes : byPath.slice(from, to)
  }
}
