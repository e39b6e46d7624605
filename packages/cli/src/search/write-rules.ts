import { accessSync, constants, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { CONFIG_FILE, openConfigFile } from '@aftertaste/coordinator/settings'
import { encodingOf } from '@aftertaste/coordinator/util'
import { AftertasteError } from '@aftertaste/core/util'
import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser'
import { escaped, ruleLines } from './rules-text.ts'

/** Throws if `writeRules` would fail, so that a long search is not made in vain. */
export function checkWritable(root: string): void {
  const path = join(root, CONFIG_FILE)
  onFile(path, () => accessSync(existsSync(path) ? path : root, constants.W_OK))
}

/** Those of `rules` that the aftertaste.json in `root` does not have. Throws if it cannot be read. */
export function newRules<Rule>(root: string, rules: readonly Rule[]): Rule[] {
  const file = openConfigFile(root)
  file?.check(file.config)
  const existing: unknown[] = Object(file?.config).rules ?? []
  return rules.filter((rule) => !existing.some((each) => isDeepStrictEqual(each, rule)))
}

/** Adds to the aftertaste.json in `root`. Every byte that it has stays, and it is written in place to keep its mode. */
export function writeRules(root: string, given: readonly object[]): void {
  const rules = newRules(root, given)
  if (rules.length === 0) return
  const path = join(root, CONFIG_FILE)
  onFile(path, () => {
    const bytes = existsSync(path) ? readFileSync(path) : Buffer.from('{}\n')
    const encoding = encodingOf(bytes)
    const inOrder = (given: Buffer): Buffer => (encoding === 'utf-16be' ? given.swap16() : given)
    const as = ({ 'utf-8': 'utf8', 'windows-1252': 'latin1' } as const)[encoding as 'utf-8'] ?? 'utf16le'
    const text = withRules(inOrder(bytes).toString(as), rules, encoding === 'windows-1252')
    writeFileSync(path, inOrder(Buffer.from(text, as)))
  })
}

function withRules(text: string, rules: readonly object[], isAsciiOnly: boolean): string {
  const top = parseTree(text.replace(/^\ufeff/, ' ')) as Node
  const list = findNodeAtLocation(top, ['rules'])
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
  const items = ruleLines(rules, step).map((line) => step + (isAsciiOnly ? escaped(line) : line))
  const lines = list ? items : ['"rules": [', ...items, ']']
  const { offset, length, children = [] } = list ?? top
  const last = children.at(-1)
  const [start, end] = [last ? last.offset + last.length : offset + 1, offset + length - 1]
  const closing = text.slice(start, end).includes('\n') ? text.slice(start, end) : newline + (list ? step : '')
  const added = lines.map((line) => newline + step + line).join('')
  return text.slice(0, start) + (last ? ',' : '') + added + closing + text.slice(end)
}

function onFile(path: string, action: () => void): void {
  try {
    action()
  } catch (error) {
    throw new AftertasteError(
      `Cannot write ${path}: ${(error as Error).message}\nCheck its permissions, or leave out --write.`,
    )
  }
}
