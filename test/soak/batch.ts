import { filesOf, type Node, patternOf, type Suite } from '../conformance/suites.ts'
import type { Files } from '../harness/index.ts'
import { namesIn } from './model.ts'
import { dice, randomSuite } from './random-suite.ts'

export type Selection = 'everything' | 'shards' | 'bail' | 'last-failed' | 'last-failed, mended'

export interface Fault {
  kind: 'throws on loading' | 'has a syntax error' | 'kills its worker'
  file: string
  /** The one that kills. */
  test: string
}

/** Suites that share a project, and how it is run. */
export interface Batch {
  title: string
  suites: Suite[]
  /** By the id of a suite. */
  faults: Map<string, Fault>
  selection: Selection
  /** Empty if there is none. */
  pattern: string
  workers: number
  isConcurrent: boolean
}

const SELECTIONS: Selection[] = ['everything', 'shards', 'bail', 'last-failed', 'last-failed, mended']

/** The same seed, number and size give the same batch. */
export function randomBatch(seed: number, number: number, size: number): Batch {
  const below = dice(`${seed} batch ${number}`)
  const oneOf = <T>(items: T[]): T => items[below(items.length)] as T
  const selection = SELECTIONS[number % SELECTIONS.length] as Selection
  const workers = oneOf([1, 2, 4])
  const isFiltered = below(5) < 2
  // Among many failures a false pass could not show in the exit code, so some batches have one trouble at most.
  const trouble = oneOf(['none', 'one failing suite', 'one fault', 'one fault', 'many', 'many', 'many'])
  const suites = Array.from({ length: size }, (_, at) =>
    randomSuite(seed, number * size + at + 1, {
      isFiltered,
      mayFail: trouble === 'many' || (trouble === 'one failing suite' && at === 0),
    }),
  )
  // With one worker, Jest runs tests in its main process.
  const kinds: Fault['kind'][] = [
    'throws on loading',
    'has a syntax error',
    ...(workers > 1 ? (['kills its worker', 'kills its worker'] as const) : []),
  ]
  const faulty = suites.filter((_, at) => (trouble === 'many' ? below(3) === 0 : trouble === 'one fault' && at === 0))
  const faults = faulty.map(({ id, files }): [string, Fault] => {
    const file = oneOf(Object.keys(files))
    return [id, { kind: oneOf(kinds), file, test: oneOf((files[file] ?? []).flatMap(namesIn)) }]
  })
  return {
    title: `seed ${seed}, batch ${number + 1}: ${selection}, ${trouble}, ${workers} at a time${isFiltered ? ', with a pattern' : ''}`,
    suites,
    faults: new Map(faults),
    selection,
    pattern: isFiltered ? patternOf(suites) : '',
    workers,
    isConcurrent: below(2) === 0,
  }
}

export function sourcesOf({ suites, faults, isConcurrent }: Batch): Files {
  const files: Files = Object.assign(
    {},
    ...suites.map((suite) => filesOf(suite, isConcurrent ? 'it.concurrent' : 'it')),
  )
  for (const { kind, file, test } of faults.values()) {
    const source = String(files[file])
    files[file] = {
      'throws on loading': `${source}\nboom('broken')`,
      'has a syntax error': `${source}\n}`,
      'kills its worker': source.replace(
        new RegExp(`span\\('${test}'.*`),
        `span('${test}', () => { process.kill(process.pid, 'SIGKILL'); return forever() }))`,
      ),
    }[kind]
  }
  return files
}

/** The batch with no fault and no failing test. */
export function mended(batch: Batch): Batch {
  const mend = (node: Node): Node =>
    'test' in node ? { test: node.test } : { ...node, children: node.children.map(mend) }
  const suites = batch.suites.map((suite) => ({
    ...suite,
    files: Object.fromEntries(Object.entries(suite.files).map(([name, nodes]) => [name, nodes.map(mend)])),
  }))
  return { ...batch, suites, faults: new Map() }
}
