import type { FileName, Selector, Test } from '../model/index.ts'
import { fileMatcherOf, folderOf, patternOf } from './selector.ts'

/**
 * The steps among `tests` that `valueOf(selector)` matches when called from the file `reader`. A selector with no
 * `files` or `project` looks in every file.
 */
export function stepsMatching(tests: Iterable<Test>, selector: Selector, reader: FileName): Test[] {
  const pattern = patternOf(selector, 'the selector of valueOf()')
  const fileMatcher = fileMatcherOf(
    selector,
    folderOf(reader.file),
    selector.files === undefined ? undefined : reader.project,
  )
  return [...tests].filter((test) => test.node.id !== undefined && fileMatcher.covers(test) && pattern.matches(test))
}
