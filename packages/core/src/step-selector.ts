import type { Test } from './listing.ts'
import type { FileName } from './names.ts'
import { parsePattern } from './pattern/index.ts'
import { folderOf, reachOf } from './reach.ts'
import type { Selector } from './tree.ts'

/** What `valueOf(selector)` in the file `reader` picks among. With no `files` or `project`, it looks everywhere. */
export function stepsMatching(tests: Iterable<Test>, selector: Selector, reader: FileName): Test[] {
  const pattern = parsePattern(selector.pattern ?? '', { origin: 'the selector of valueOf()' })
  const reach = reachOf(selector, folderOf(reader.file), selector.files === undefined ? undefined : reader.project)
  return [...tests].filter((test) => test.node.id !== undefined && reach.covers(test) && pattern.matches(test))
}
