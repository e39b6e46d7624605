import { abbreviate, MAX_QUOTED } from '@aftertaste/core/util'
import { type Diagram, type DiagramPart, nestedLines } from './diagram.ts'

/** Mermaid's defaults for `maxEdges` and `maxTextSize`, which a diagram may not raise for itself. */
const MAX_ARROWS = 500
const MAX_CHARACTERS = 50_000

/** What Mermaid, or the Markdown and HTML inside its labels, would read as more than text. */
const SPECIAL = [
  /[^\w .,/()\-\P{ASCII}]|_/u,
  // A list.
  /(?<=^\d*)[-.)]/u,
  // Space that would be trimmed, or that makes the whole line a `direction TB` statement.
  /^\s|\s$|(?<=direction|\s)\s/u,
  // A link.
  /(?<=www)\./u,
]
const ANY_SPECIAL = new RegExp(SPECIAL.map(({ source }) => source).join('|'), 'giu')

/**
 * Mermaid uses certain character sequences internally for `&` and `;`, and replaces them even if they are escaped. This
 * matches the middle of each, where `draw` inserts an invisible word joiner to break the sequence up.
 */
const STAND_IN = /(?<=\ufb02)(?=°)|(?<=¶)(?=ß)/g

export function toMermaid({ parts, arrows }: Diagram): string {
  const edges = arrows.map(({ from, to, type }) => `  n${from} ${type === 'AllSucceed' ? '-->' : '-.->'} n${to}`)
  return `${['flowchart TD', ...nestedLines(parts, draw), ...edges].join('\n')}\n`
}

export function exceedsMermaidLimits({ arrows }: Diagram, text: string): boolean {
  return arrows.length > MAX_ARROWS || text.length > MAX_CHARACTERS
}

function draw(part: DiagramPart, id: number): [string, string?] {
  if (part.kind === 'join') return [`n${id}(("all"))`]
  if (part.kind !== 'test') return [`subgraph n${id}["${escaped(part.name)}"]`, 'end']
  return [`n${id}["${escaped(part.name)}${part.marks ? `<br>${escaped(`(${part.marks})`)}` : ''}"]`]
}

function escaped(text: string): string {
  return abbreviate(text || ' ', MAX_QUOTED)
    .replace(STAND_IN, '\u2060')
    .replace(ANY_SPECIAL, (found) => `#${found.codePointAt(0)};`)
}
