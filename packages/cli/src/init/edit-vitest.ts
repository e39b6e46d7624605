import type { ObjectExpression } from 'oxc-parser'
import { append } from './append.ts'
import { findExport, objectsOf } from './exported.ts'
import { addImport, callsImport, type Import } from './imports.ts'
import { applySplices, insertAt, type Splice } from './layout.ts'
import { maySetUnseen, parseScript, propertyOf } from './script.ts'
import { Unsafe } from './unsafe.ts'

export const PLUGIN: Import = { name: 'aftertaste', from: 'aftertaste/vitest' }
const CALL = 'aftertaste()'

export function editVitestConfig(name: string, text: string): string {
  const script = parseScript(name, text)
  if (callsImport(script, PLUGIN)) return text
  const exported = findExport(script)
  const plugins = objectsOf(script, exported.value).flatMap((config) => addPlugin(text, config))
  return applySplices(text, [addImport(script, exported, PLUGIN), ...plugins])
}

function addPlugin(text: string, config: ObjectExpression): Splice[] {
  if (maySetUnseen(config, 'plugins')) throw new Unsafe('may get `plugins` from a spread or a computed key')
  const plugins = propertyOf(config, 'plugins')
  if (!plugins) return append(text, config, `plugins: [${CALL}]`)
  if (plugins.method || plugins.kind !== 'init') throw new Unsafe('has a function for `plugins`')
  const { value } = plugins
  if (value.type === 'ArrayExpression') return append(text, value, CALL)
  // Vite flattens nested lists of plugins and drops what is falsy, so any value may become an item.
  return [insertAt(value.start, plugins.shorthand ? 'plugins: [' : '['), insertAt(value.end, `, ${CALL}]`)]
}
