import { nameOfTest, type Place } from '@aftertaste/core/model'
import { count, remember, visible } from '@aftertaste/core/util'
import {
  COLOURS,
  describeTotals,
  detailOf,
  type FileItem,
  type Item,
  symbolOf,
  type TestItem,
  type TreeModel,
} from '@aftertaste/reporter'
import { failureLines } from './failure.ts'
import type { StyledText } from './line.ts'

/** Lines that stand together. */
type Paragraph = readonly StyledText[]

/** All that is known of an item, as lines to read. */
export function detailsOf(model: TreeModel, item: Item): StyledText[] {
  const title = `${symbolOf(item)} ${visible(item.kind === 'test' ? nameOfTest(item.id) : item.name)}`
  const detail = item.kind === 'group' ? describeTotals(item.totals) : detailOf(model, item)
  const state = item.state === 'idle' ? 'not selected' : item.state
  const status = item.kind === 'test' && !detail.startsWith(state) ? [state, detail].filter(Boolean).join(', ') : detail
  const more =
    item.kind === 'group' ? [] : [...errorsOf(model, item), ...blockedBy(model, item), ...causeOf(model, item)]
  return [
    { text: title, color: COLOURS[item.state], bold: true },
    { text: visible(status), dim: true },
    ...more.flatMap((paragraph) => [{ text: '' }, ...paragraph]),
  ]
}

/** A test that failed with no message of its own was failed by its file. */
function errorsOf(model: TreeModel, item: TestItem | FileItem): Paragraph[] {
  const isOwn = item.errors?.length || item.kind === 'file' || item.state !== 'failed'
  const owner = isOwn ? item : model.file(item.id)
  if (!isOwn && owner?.state === 'running') return [[{ text: 'The message comes when its file has ended.' }]]
  return owner?.errors
    ? remember(shown, owner.errors, (errors) => errors.map((each) => failureLines(each, model.root)))
    : []
}

/** The screen is drawn many times for one failure, and the source is read for the first. */
const shown = new WeakMap<readonly string[], Paragraph[]>()

function blockedBy(model: TreeModel, item: TestItem | FileItem): Paragraph[] {
  const blocked = model.files
    .flatMap((file) => file.tests)
    .filter((test) => test.blockedBy && itemAt(model, test.blockedBy)?.key === item.key)
  const names = blocked.map(({ id }) => ({ text: `  ${visible(nameOfTest(id, item.id))}` }))
  const title = { text: `It blocked ${count(blocked.length, 'test')}:`, color: COLOURS.blocked }
  return blocked.length > 0 ? [[title, ...names]] : []
}

function causeOf(model: TreeModel, item: TestItem | FileItem): Paragraph[] {
  const cause = item.kind === 'test' && item.blockedBy && itemAt(model, item.blockedBy)
  if (!cause) return []
  return cause.state === 'passed'
    ? [[{ text: 'That has passed since. Press r to rerun this test.' }]]
    : errorsOf(model, cause)
}

function itemAt(model: TreeModel, { position, ...place }: Place): TestItem | FileItem | undefined {
  return position === undefined || place.path.length === 0 ? model.file(place) : model.test({ ...place, position })
}
