import { type Given, parsedPattern, type SettingSource } from '@aftertaste/coordinator/settings'
import { keyOf, type Marks, nameOfFile, nameOfTest, type Test } from '@aftertaste/core/model'
import { isExpression, parsePattern, printPattern } from '@aftertaste/core/pattern'
import { type Edge, isCleanUp, type Reason, targetsOf } from '@aftertaste/core/plan'
import { count, visible } from '@aftertaste/core/util'
import type { Host } from '../hosts.ts'
import { alwaysSkipped } from './always-skipped.ts'
import { Causes } from './causes.ts'
import { loadInHost } from './host-process.ts'
import { type InspectedSuite, planInspection } from './load.ts'
import { marksOf } from './marks.ts'
import { shortSite } from './site.ts'

const MAX_NAMED = 5

/** Prints how the patterns were read, and why each test is selected, pulled in or made to wait. */
export async function explain(host: Host, flags: SettingSource, args: readonly string[]): Promise<void> {
  const inspection = await loadInHost(host, flags, args)
  // The patterns are printed before planning can throw, since how they were read explains an empty selection.
  const { patterns } = inspection.settings
  print(patterns.length > 0 ? patterns.flatMap(describePattern) : ['No pattern is given.'])
  const suite = planInspection(inspection)
  print([
    ...describeTests(suite),
    ...describeLeftOut(suite),
    ...describeLostCleanUps(suite),
    ...describeDoubts(suite),
    '',
    ...inspection.notes,
    describeTotals(suite),
  ])
}

function print(lines: readonly string[]): void {
  console.log(lines.map(visible).join('\n'))
}

function describePattern({ text, origin }: Given): string[] {
  const reading = isExpression(text) ? 'an expression' : 'plain text'
  return [`Pattern from ${origin}: ${text}`, `  read as ${reading}: ${printPattern(parsePattern(text))}`]
}

function describeTests(suite: InspectedSuite): string[] {
  const { root, settings } = suite.inspection
  const causes = new Causes(suite)
  const skipped = alwaysSkipped(suite)
  const matched = ['no filter leaves it out', 'it matches the pattern'][settings.patterns.length]
  return suite.order.flatMap((test) => {
    const pull = causes.pullerOf(test)
    const lines = [
      pull
        ? `pulled in ${pull.isSetUp ? 'to clean up after' : 'by'} ${nameOfTest(pull.test, test)}, through ${declarationOf(pull.reason, root)}`
        : `selected, as ${matched ?? 'it matches every pattern'}`,
      ...suite.graph.vertexOf(test).needs.flatMap((edge) => describeWait(edge, causes, root)),
      ...describeHolding(marksOf(test, suite.graph, settings.rules), settings.locks),
      ...(skipped.has(test) ? [`will be skipped, as ${skipped.get(test)}`] : []),
    ]
    return ['', nameOfTest(test), ...lines.map((line) => `  ${line}`)]
  })
}

function describeWait(edge: Edge, causes: Causes, root: string): string[] {
  const { awaited, unselected } = causes.prerequisitesOf(edge)
  const reader = edge.dependant.test
  const { reason, prerequisite } = edge
  if (reason?.isImplied)
    return describeSome(awaited, reader, (them) => `also waits for ${them} to end, for depending on its set-up`)
  const through = `through ${declarationOf(reason, root)}`
  if (prerequisite.dependency && isCleanUp(prerequisite.dependency)) {
    if (awaited.length === 0)
      return unselected.length > 0 ? [`cleans up though its set-up is not selected, ${through}`] : []
    return describeSome(awaited, reader, (them) => `cleans up after ${them}, whatever fails, ${through}`)
  }
  return [
    ...describeSome(awaited, reader, (them) => `waits for ${them} to ${edge.blocks ? 'pass' : 'end'}, ${through}`),
    ...describeSome(edge.pulls ? unselected : [], reader, (them) => `with --no-deps, runs without ${them}, ${through}`),
  ]
}

function describeHolding({ locks = [], alone }: Marks, capacities: Readonly<Record<string, number>>): string[] {
  const lines = locks.map(({ name, shared }) => {
    const slots = Object.hasOwn(capacities, name) ? (capacities[name] as number) : 1
    if (shared) return `shares the lock ${name} with its other shared holders`
    return slots > 1 ? `holds one of the ${slots} slots of the lock ${name}` : `holds the lock ${name}`
  })
  return alone ? [...lines, 'runs alone'] : lines
}

function describeLostCleanUps({ dependencies, graph, selection: { tests } }: InspectedSuite): string[] {
  const lost = dependencies
    .filter((dependency) => isCleanUp(dependency) && targetsOf(graph, dependency).some((test) => tests.has(test)))
    .flatMap(({ dependants }) => dependants.filter((test) => !tests.has(test) && !test.node.skip))
  const lines = describeSome(
    [...new Set(lost)],
    undefined,
    (them) => `With --no-deps, nothing pulls in the clean-up: ${them}`,
  )
  return lines.length > 0 ? ['', ...lines] : []
}

/** A single test is named in the sentence. Several are counted in the sentence, and listed below it. */
function describeSome(tests: readonly Test[], reader: Test | undefined, sentence: (them: string) => string): string[] {
  const names = tests.slice(0, MAX_NAMED).map((test) => nameOfTest(test, reader))
  if (names.length <= 1) return names.map(sentence)
  const more = tests.length > MAX_NAMED ? [`and ${tests.length - MAX_NAMED} more`] : []
  return [`${sentence(count(tests.length, 'test'))}:`, ...[...names, ...more].map((name) => `  ${name}`)]
}

function declarationOf(reason: Reason | undefined, root: string): string {
  return `${reason?.label}${reason?.site ? ` at ${shortSite(reason.site, root)}` : ''}`
}

/** The tests that match the patterns, and still do not run. */
function describeLeftOut({ inspection, indexedFiles, selection }: InspectedSuite): string[] {
  const patterns = inspection.settings.patterns.map(parsedPattern)
  if (patterns.length === 0) return []
  const left = indexedFiles
    .flatMap(({ tests }) => tests)
    .filter((test) => !selection.tests.has(test) && patterns.every((pattern) => pattern.matches(test)))
  const paragraph = (isSkipped: boolean, why: string): string[] => {
    const tests = left.filter((test) => Boolean(test.node.skip) === isSkipped)
    return tests.length > 0 ? ['', ...describeSome(tests, undefined, (them) => `Matching, but ${why}: ${them}`)] : []
  }
  return [...paragraph(true, 'skipped'), ...paragraph(false, 'left out by another filter, such as a path, -t or .only')]
}

/** The files that were loaded for the patterns, and hold neither a match nor a prerequisite. */
function describeDoubts({ indexedFiles, selection, inspection: { doubts, settings } }: InspectedSuite): string[] {
  const patterns = settings.patterns.map(parsedPattern)
  const isOfUse = (test: Test): boolean =>
    selection.tests.has(test) || patterns.every((pattern) => pattern.matches(test))
  const useful = new Set(indexedFiles.filter(({ tests }) => tests.some(isOfUse)).map(keyOf))
  const lines = doubts.filter((file) => !useful.has(keyOf(file))).map((file) => `  ${nameOfFile(file)}: ${file.why}`)
  return lines.length > 0
    ? ['', `${count(lines.length, 'file')} had to be loaded to rule out a match:`, ...lines.sort()]
    : []
}

function describeTotals({ selection: { tests, pulledIn } }: InspectedSuite): string {
  return `${count(tests.size - pulledIn.size, 'test')} selected, ${pulledIn.size.toLocaleString('en-US')} pulled in.`
}
