import { abbreviate, MAX_QUOTED } from '@aftertaste/core/util'
import { type Diagram, type DiagramPart, nestedLines } from './diagram.ts'

const OPENING = [
  'digraph tests {',
  '  graph [fontname="Helvetica", labeljust=l, color=gray60]',
  '  node [fontname="Helvetica", shape=box, style=rounded]',
]

export function toDot({ parts, arrows }: Diagram): string {
  const edges = arrows.map(
    ({ from, to, type }) => `  n${from} -> n${to}${type === 'AllFinish' ? ' [style=dashed, arrowhead=empty]' : ''}`,
  )
  return `${[...OPENING, ...nestedLines(parts, draw), ...edges, '}'].join('\n')}\n`
}

function draw(part: DiagramPart, id: number): [string, string?] {
  if (part.kind === 'join') return [`n${id} [label="all", shape=circle, margin=0]`]
  if (part.kind !== 'test') return [`subgraph cluster_${id} { label="${escaped(part.name)}"`, '}']
  return [`n${id} [label="${escaped(part.name)}${part.marks ? `\\n(${escaped(part.marks)})` : ''}"]`]
}

/** In a label, Graphviz expands both escapes such as \N and entities such as &lt;. */
function escaped(text: string): string {
  return abbreviate(text, MAX_QUOTED).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')
}
