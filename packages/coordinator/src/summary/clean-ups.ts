import { HOLE, type IndexedFile, keyOf, nameOfTest, type Test } from '@aftertaste/core/model'
import { BEFORE_CLEAN_UPS, CleanUpOrder, type Dependency } from '@aftertaste/core/plan'
import { count, groupBy } from '@aftertaste/core/util'
import { type FileResult, keyOfResult, WORKER_STOPPED, worstOfBoth } from '../results.ts'
import type { Suite } from '../suite/suite.ts'
import { SuiteGraph } from '../suite/suite-graph.ts'
import type { TestFileState } from '../suite/test-file.ts'
import { currentLaunch } from './launch.ts'
import { listed, MAX_LISTED } from './lists.ts'
import { type RerunContext, Reruns } from './rerun.ts'

const TOO_EARLY =
  'A clean-up waits for the dependants that are known by then. Write their after() with a literal target, in the test ' +
  'file or in a helper that it imports, and let none of them wait for an outer clean-up.'

/** Compares the clean-ups of a run with their set-ups, by the host's results wherever there are any. */
export class CleanUpAccounts {
  private readonly suite: Suite
  private readonly results: ReadonlyMap<string, FileResult>
  private readonly isInterrupted: boolean
  private readonly cleanUps: readonly Dependency[]
  private readonly graph: SuiteGraph

  constructor(suite: Suite, results: readonly FileResult[], isInterrupted: boolean) {
    this.suite = suite
    this.isInterrupted = isInterrupted
    const reported = suite.testFiles.filter(({ hasReported }) => hasReported)
    const cleaners = new Set([...reported.filter((each) => suite.mayCleanUp(each)), ...suite.cleanUps.testFiles])
    this.cleanUps = [...cleaners].flatMap(({ knownTests }) => knownTests.cleanUps)
    this.graph = new SuiteGraph(suite, cleaners.size > 0 ? reported : [])
    const byFile = groupBy(cleaners.size > 0 ? results : [], keyOfResult)
    this.results = new Map(Array.from(byFile, ([key, all]) => [key, all.reduce(worstOfBoth)]))
  }

  /**
   * Names the clean-ups that did not run though a set-up started, with a command for each. That fails the run, unless
   * `--no-deps` left them out or the run was cut short.
   */
  missed(context: RerunContext): { notes: string[]; errors: string[] } {
    const due = this.cleanUps.filter((cleanUp) => this.isDue(cleanUp)).flatMap(({ dependants }) => dependants)
    const missed = [...new Set(due)].filter((test) => !test.node.skip && !this.hasRun(test))
    const leftOut = missed.filter((test) => !this.suite.deps && !this.wasAsked(test))
    const rest = missed.filter((test) => !leftOut.includes(test))
    const section = (headline: string, tests: readonly Test[]): string[] =>
      tests.length > 0 ? [[headline, ...listed(tests.map(nameOf)), ...this.commandsFor(tests, context)].join('\n')] : []
    const notRun = section(`${count(rest.length, 'clean-up')} did not run, though the set-up may have:`, rest)
    const notes = section(`--no-deps left out ${count(leftOut.length, 'clean-up')}:`, leftOut)
    return this.isInterrupted ? { notes: [...notes, ...notRun], errors: [] } : { notes, errors: notRun }
  }

  /** The error if a clean-up ran before its set-up, or before a test in another file that depends on the set-up. */
  tooEarly(): string[] {
    const { graph } = this
    const order = new CleanUpOrder(graph)
    const ran = this.cleanUps.filter(({ dependants }) => dependants.some((test) => this.hasResult(test)))
    for (const cleanUp of ran) order.rankOf(cleanUp)
    const lines = ran.flatMap((cleanUp) => {
      const first = cleanUp.dependants.find((test) => this.hasResult(test)) as Test
      const home = graph.homeOf(first)
      const isOvertaken = (test: Test): boolean =>
        graph.homeOf(test) !== home &&
        order.levelOf(test) === BEFORE_CLEAN_UPS &&
        this.hasResult(test) &&
        home.overtook(first.position, graph.homeOf(test), test.position)
      const overtaken = order.awaitedBy(cleanUp).find(isOvertaken)
      return overtaken ? `${nameOfTest(first)}, before ${nameOfTest(overtaken)}` : []
    })
    return lines.length > 0 ? [['These clean-ups ran too early:', ...listed(lines), TOO_EARLY].join('\n')] : []
  }

  private isDue(cleanUp: Dependency): boolean {
    const { fileMatcher, indexedFile } = cleanUp
    const searched = fileMatcher ? this.suite.coveredBy(fileMatcher) : [this.suite.find(indexedFile) as TestFileState]
    if (!searched.some(({ settlements }) => settlements.size > 0)) return false
    return this.graph.setUpOf(cleanUp).some((test) => this.hasResult(test) || this.mayHaveStarted(test))
  }

  private mayHaveStarted(test: Test): boolean {
    const { settlements, failure } = this.graph.homeOf(test)
    const settlement = settlements.get(test.position)
    if (settlement) return settlement.isStarted === true
    return settlements.has(test.position) && (!failure || failure.fault === WORKER_STOPPED)
  }

  /** A test that skips itself has run too. The host also skips tests after a cancel, or when a hook throws. */
  private hasRun(test: Test): boolean {
    const settlement = this.graph.homeOf(test).settlements.get(test.position)
    const result = this.results.get(keyOf(test))
    if (this.hasResult(test)) return true
    return settlement?.isStarted === true && (!result?.tests.length || !(this.isInterrupted || result.broken))
  }

  /** Whether the host has the test as passed or failed. The positions of a sketch mean nothing to the host. */
  private hasResult(test: Test): boolean {
    const outcome = this.results.get(keyOf(test))?.tests[test.position - 1]?.outcome
    return this.graph.homeOf(test).isLoaded && (outcome === 'passed' || outcome === 'failed')
  }

  private wasAsked(test: Test): boolean {
    const { settlements, wantedTests } = this.graph.homeOf(test)
    return settlements.has(test.position) || wantedTests.tests.includes(test)
  }

  private commandsFor(tests: readonly Test[], context: RerunContext): string[] {
    const shown = tests.slice(0, MAX_LISTED)
    const files = new Set(shown.map((test) => this.graph.homeOf(test).knownTests.indexedFile))
    const reruns = new Reruns([...files].map(asResult), context, currentLaunch(context.host))
    const commands = shown.filter(({ path }) => !path.join().includes(HOLE)).map((test) => reruns.commandFor(test))
    return commands.map((command) => `run: ${command}`)
  }
}

function nameOf(test: Test): string {
  return nameOfTest(test).replaceAll(HOLE, '…')
}

function asResult({ file, project, tests }: IndexedFile): FileResult {
  return { file, project, broken: false, tests: tests.map((test) => ({ ...test, outcome: 'skipped' })) }
}
