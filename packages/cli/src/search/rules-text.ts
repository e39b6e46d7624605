import { visible } from '@aftertaste/core/util'

const WIDTH = 118

/** JSON in which nothing is invisible, or acts on a terminal. */
export function jsonOf(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(/[^\n -~]/gu, (each) =>
    visible(each) === each ? each : escaped(each),
  )
}

export function escaped(text: string): string {
  return text.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** The lines of a JSON value, which is broken up only where it is too wide. `used` columns of its first line are taken. */
export function jsonLines(value: unknown, step: string, used = 0, depth = used): string[] {
  const inline = inlineOf(value)
  if (typeof value !== 'object' || value === null || used + inline.length <= WIDTH) return [inline]
  const entries = Object.entries(value).map(([key, item]) => {
    const label = Array.isArray(value) ? '' : `${jsonOf(key)}: `
    const [first, ...rest] = jsonLines(item, step, depth + step.length + label.length, depth + step.length)
    return [label + first, ...rest]
  })
  return [inline.charAt(0), ...withCommas(entries).map((line) => step + line), inline.slice(-1)]
}

export function withCommas(items: readonly (readonly string[])[]): string[] {
  return items.flatMap((lines, at) => (at < items.length - 1 ? lines.with(-1, `${lines.at(-1)},`) : lines))
}

export function inlineOf(value: unknown, keyOf: (key: string) => string = jsonOf): string {
  if (Array.isArray(value)) return `[${value.map((item) => inlineOf(item, keyOf)).join(', ')}]`
  if (typeof value !== 'object' || value === null) return jsonOf(value)
  const entries = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${inlineOf(item, keyOf)}`)
  return `{ ${entries.join(', ')} }`
}

/** Rules to paste into the list `rules`. */
export function ruleLines(rules: readonly object[], step = '  ', depth = 2 * step.length): string[] {
  return withCommas(rules.map((rule) => jsonLines(rule, step, depth)))
}
