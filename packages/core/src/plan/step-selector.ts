import type { FileName, Selector, Test } from '../model/index.ts'
import { parsePattern } from '../pattern/index.ts'
import { fileMatcherOf, folderOf } from './selector.ts'

/** What `valueOf(selector)` in the file `reader` picks among. With no `files` or `project`, it looks everywhere. */
export function stepsMatching(tests: Iterable<Test>, selector: Selector, reader: FileName): Test[] {
  const pattern = parsePattern(selector.pattern ?? '', { origin: 'the selector of valueOf()' })
  const fileMatcher = fileMatcherOf(
    selector,
    folderOf(reader.file),
    selector.files === undefined ? undefined : reader.project,
  )
  return [...tests].filter((test) => test.node.id !== undefined && fileMatcher.covers(test) && pattern.matches(test))
}
