import type { ObjectExpression } from 'oxc-parser'
import { append } from './append.ts'
import { type Exported, findExport, objectsOf } from './exported.ts'
import { addImport, callsImport, type Import, quoted } from './imports.ts'
import { readJson, setJson } from './json.ts'
import { applySplices, insertAt, type Splice } from './layout.ts'
import { countUses, holdsString, maySetUnseen, nodesIn, parseScript, propertyOf, type Script } from './script.ts'
import { Unsafe } from './unsafe.ts'

export const SEQUENCER = 'aftertaste/jest/sequencer'
export const WRAPPER: Import = { name: 'withAftertaste', from: 'aftertaste/jest' }

/** The one line would replace a sequencer that these keys bring. The wrapper keeps it. */
const BRING_SEQUENCER = ['testSequencer', 'preset']

export function editJestConfig(name: string, text: string): string {
  const script = parseScript(name, text)
  if (holdsString(script, SEQUENCER) || callsImport(script, WRAPPER)) return text
  const exported = findExport(script)
  const line = `testSequencer: ${quoted(script, SEQUENCER)}`
  const splices = plainObjectsOf(script, exported)?.flatMap((config) => append(text, config, line))
  return applySplices(text, splices ?? wrap(script, exported))
}

/** `at` is the config's place in the file. `presetHasSequencer` is asked only if there is a preset. */
export function editJestJson(json: string, at: readonly string[], presetHasSequencer: () => boolean): string {
  const path = [...at, 'testSequencer']
  const sequencer = readJson(json, path)
  if (sequencer === SEQUENCER) return json
  if (sequencer) throw new Unsafe('has a `testSequencer`, and JSON has no room for a second')
  if (readJson(json, [...at, 'preset']) && presetHasSequencer()) {
    throw new Unsafe('has a preset with a `testSequencer`, and JSON has no room for a second')
  }
  return setJson(json, path, SEQUENCER)
}

function plainObjectsOf(script: Script, { value }: Exported): ObjectExpression[] | undefined {
  // Another config may be merged in, with keys that cannot be seen here.
  if (countUses(script, 'mergeConfig') > 0) return undefined
  try {
    const objects = objectsOf(script, value)
    const mayBring = (key: string): boolean => objects.some((each) => propertyOf(each, key) || maySetUnseen(each, key))
    return BRING_SEQUENCER.some(mayBring) ? undefined : objects
  } catch (error) {
    if (error instanceof Unsafe) return undefined
    throw error
  }
}

function wrap(script: Script, exported: Exported): Splice[] {
  const { statement, value } = exported
  // The wrapper returns a copy, and turns a declared function into an expression that has no name outside.
  const name = value.type === 'FunctionDeclaration' ? value.id?.name : undefined
  if (name && countUses(script, name) > 1) throw new Unsafe(`uses \`${name}\` besides exporting it`)
  const later = script.program.body.filter(({ start }) => start > statement.start).flatMap((node) => nodesIn(node))
  if (value.type === 'Identifier' && countUses({ ...script, nodes: later }, value.name) > 0) {
    throw new Unsafe(`uses \`${value.name}\` after exporting it`)
  }
  return [addImport(script, exported, WRAPPER), insertAt(value.start, `${WRAPPER.name}(`), insertAt(value.end, ')')]
}
