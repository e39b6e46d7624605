import { nameOfTest, type Place } from '@aftertaste/core/model'
import { count, visible } from '@aftertaste/core/util'
import {
  describeTotals,
  detailOf,
  type FileItem,
  type Item,
  symbolOf,
  type TestItem,
  type TreeModel,
} from '@aftertaste/reporter'
import { withUserFrames } from '../stack.ts'

/** All that is known of an item, as text to read. */
export function detailsOf(model: TreeModel, item: Item): string {
  const title = `${symbolOf(item)} ${visible(item.kind === 'test' ? nameOfTest(item.id) : item.name)}`
  const detail = item.kind === 'group' ? describeTotals(item.totals) : detailOf(model, item)
  const state = item.state === 'idle' ? 'not selected' : item.state
  const status = item.kind === 'test' && !detail.startsWith(state) ? [state, detail].filter(Boolean).join(', ') : detail
  const more =
    item.kind === 'group' ? [] : [...errorsOf(model, item), ...blockedBy(model, item), ...causeOf(model, item)]
  return [`${title}\n${status}`, ...more.map(withUserFrames)].join('\n\n')
}

/** A test that failed with no message of its own was failed by its file. */
function errorsOf(model: TreeModel, item: TestItem | FileItem): readonly string[] {
  if (item.errors?.length || item.kind === 'file' || item.state !== 'failed') return item.errors ?? []
  const file = model.file(item.id)
  return file?.state === 'running' ? ['The message comes when its file has ended.'] : (file?.errors ?? [])
}

function blockedBy(model: TreeModel, item: TestItem | FileItem): string[] {
  const blocked = model.files
    .flatMap((file) => file.tests)
    .filter((test) => test.blockedBy && itemAt(model, test.blockedBy)?.key === item.key)
  const names = blocked.map(({ id }) => `\n  ${visible(nameOfTest(id, item.id))}`)
  return blocked.length > 0 ? [`It blocked ${count(blocked.length, 'test')}:${names.join('')}`] : []
}

function causeOf(model: TreeModel, item: TestItem | FileItem): readonly string[] {
  const cause = item.kind === 'test' && item.blockedBy && itemAt(model, item.blockedBy)
  if (!cause) return []
  return cause.state === 'passed' ? ['That has passed since. Press r to rerun this test.'] : errorsOf(model, cause)
}

function itemAt(model: TreeModel, { position, ...place }: Place): TestItem | FileItem | undefined {
  return position === undefined || place.path.length === 0 ? model.file(place) : model.test({ ...place, position })
}
