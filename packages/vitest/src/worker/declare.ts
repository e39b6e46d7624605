import { type Body, type NativeCall, siteOf, type Trace } from '@aftertaste/runtime/collect/bridge'
import { describe, it, type RunnerTestCase, type RunnerTestFile } from 'vitest'
import { currentCollector } from './private-api.ts'

type Chain = ((...args: unknown[]) => unknown) & { [key: string]: Chain | undefined }

/** These are given as modifiers where they are on, since not every version's `describe` reads them from its options. */
const FLAGS = ['skip', 'only', 'todo', 'concurrent', 'sequential', 'shuffle']

export function bindCall({ kind, name, body, options, table, test = it, lacks }: NativeCall): () => unknown {
  const rest = { ...options }
  let declare = (kind === 'group' ? describe : test) as Chain
  for (const flag of FLAGS.filter((each) => options[each])) {
    const next = declare[flag]
    if (!next) throw lacks('this Vitest', flag)
    declare = next
    delete rest[flag]
  }
  // The `describe.for` of Vitest forgets the modifiers before it.
  const [method, given] = table?.method === 'for' ? ['for', options] : ['each', rest]
  if (table) declare = declare[method]?.(...table.args) as Chain
  return declare.bind(undefined, name, given, body)
}

/** With no `args`, `test` is taken as it is. */
export function extendTest(test: unknown = it, args: readonly unknown[]): unknown {
  return args.length > 0 ? (test as Chain).extend?.(...args) : test
}

/** Vitest looks for a test's line in ten frames, which a table and a few levels of fixtures use up. */
export function locateSteps({ filepath }: RunnerTestFile, from: number, callee: Body): void {
  const trace: Trace = {}
  Error.captureStackTrace?.(trace, callee)
  for (const task of currentCollector().tasks.slice(from) as unknown as RunnerTestCase[]) {
    const [, path, line, column] = (!task.location && /^(.*):(\d+):(\d+)$/.exec(siteOf(trace) ?? '')) || []
    if (path?.replaceAll('\\', '/') === filepath) task.location = { line: Number(line), column: Number(column) }
  }
}
