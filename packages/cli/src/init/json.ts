import type { Node } from 'oxc-parser'
import { append } from './append.ts'
import { applySplices, type Splice } from './layout.ts'
import { parseScript, propertyOf } from './script.ts'
import { Unsafe } from './unsafe.ts'

// JSON is read as a JavaScript expression, which gives positions and allows the comments that Jest allows.
const asScript = (json: string): string => `(${json}\n)`

/** The value at `path`, if it is there. Objects and arrays come as `{}`. */
export function readJson(json: string, path: readonly string[]): unknown {
  const node = nodeAt(json, path)
  return node && (node.type === 'Literal' ? node.value : {})
}

/** Sets the value at `path`, and makes the objects on the way. */
export function setJson(json: string, path: readonly string[], value: string | object): string {
  const edit = (splices: Splice[]): string => applySplices(asScript(json), splices).slice(1, -2)
  const text = JSON.stringify(value)
  const old = nodeAt(json, path)
  if (old) return edit([{ start: old.start, end: old.end, text }])
  const above = path.slice(0, -1)
  const parent = nodeAt(json, above)
  if (parent?.type !== 'ObjectExpression') return setJson(setJson(json, above, {}), path, value)
  return edit(append(asScript(json), parent, `${JSON.stringify(path.at(-1))}: ${text}`))
}

function nodeAt(json: string, path: readonly string[]): Node | undefined {
  const [statement] = parseScript('json.js', asScript(json)).program.body
  const root = statement?.type === 'ExpressionStatement' ? statement.expression : undefined
  if (root?.type !== 'ObjectExpression') throw new Unsafe('does not hold an object')
  return path.reduce<Node | undefined>(
    (node, key) => (node?.type === 'ObjectExpression' ? propertyOf(node, key)?.value : undefined),
    root,
  )
}
