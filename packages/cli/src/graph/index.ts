import { History } from '@aftertaste/coordinator/cache'
import type { SettingSource } from '@aftertaste/coordinator/settings'
import type { Host } from '../hosts.ts'
import { type InspectedSuite, inspectSuite } from '../inspect/load.ts'
import { diagramOf } from './build.ts'
import type { Diagram } from './diagram.ts'
import { toDot } from './dot.ts'
import { takeFormat } from './format.ts'
import { exceedsMermaidLimits, toMermaid } from './mermaid.ts'
import { withLastRun } from './results.ts'

const TOO_LARGE =
  'This graph is larger than Mermaid draws by default. Narrow it with --pattern or a path, or use --format html.'

export async function graph(host: Host, flags: SettingSource, args: readonly string[]): Promise<void> {
  const { format, rest } = takeFormat(args)
  await inspectSuite(host, flags, rest, async (suite) => {
    const diagram = diagramOf(suite.graph, suite.selection.tests, suite.inspection.settings.rules)
    if (format === 'dot') return print(toDot(diagram))
    if (format === 'html') return print(await pageOf(diagram, suite))
    const text = toMermaid(diagram)
    print(text)
    if (exceedsMermaidLimits(diagram, text)) console.error(TOO_LARGE)
  })
}

async function pageOf(diagram: Diagram, { inspection, indexedFiles }: InspectedSuite): Promise<string> {
  const { toHtml } = await import('./html.ts')
  return toHtml(withLastRun(diagram, indexedFiles, new History(inspection.root, inspection.host)))
}

function print(text: string): void {
  // A reader such as `head` may stop early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
  process.stdout.write(text)
}
