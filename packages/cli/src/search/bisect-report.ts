import { currentLaunch, patternFor, show } from '@aftertaste/coordinator/summary'
import { type FileName, keyOf, type TestId } from '@aftertaste/core/model'
import { count, groupBy, visible } from '@aftertaste/core/util'
import { type Bisection, needRules, orderRules, type TestNames } from '@aftertaste/search'
import type { SearchCall } from './protocol.ts'
import { inlineOf, ruleLines } from './rules-text.ts'
import { indented, listedTests } from './wording.ts'

export interface BisectReport {
  readonly call: SearchCall
  readonly reset: string | undefined
  readonly target: TestId
  /** `undefined` if the search was interrupted. */
  readonly answer: Bisection | undefined
  /** The earlier tests that had not been ruled out by then. */
  readonly suspects: readonly TestId[]
  readonly order: readonly TestId[]
  readonly names: TestNames
  /** How the target failed. */
  readonly errors: readonly string[]
}

export function bisectLines(report: BisectReport): string[] {
  const { answer, target, suspects, errors, reset } = report
  const name = show(target)
  if (!answer)
    return [
      `Stopped. So far, the cause for ${name} is among ${count(suspects.length, 'earlier test')}:`,
      ...listedTests(suspects),
    ]
  if (answer.is === 'flaky') {
    const doubt = reset === undefined ? [] : ['If it only seems so, --reset does not restore all that it depends on.']
    return [`${name} is flaky: it passed and failed in the same experiment. No other test is to blame.`, ...doubt]
  }
  if (answer.is === 'unaffected') {
    return answer.passes
      ? [
          `${name} passes both alone and in order, so order is not the cause.`,
          'If it fails only beside other files, aftertaste detect --files looks for a lock.',
        ]
      : [`${name} fails both alone and in order, so order is not the cause.`, ...errors]
  }
  const tests = listedTests(answer.tests, Number.POSITIVE_INFINITY)
  const earlier = count(answer.tests.length, 'earlier test')
  if (answer.is === 'dependent')
    return [`${name} fails alone, and passes in order. It needs ${earlier}:`, ...tests, ...needLines(answer, report)]
  return [
    `${name} passes alone, and fails in order. It is broken by ${earlier}:`,
    ...tests,
    '',
    'To see it fail:',
    `  ${replayCommand([...answer.tests, target], report)}`,
  ]
}

function needLines(
  { tests, theirs, failing }: Bisection & { is: 'dependent' },
  { target, order, names }: BisectReport,
): string[] {
  const all = order.filter((test) => tests.includes(test) || theirs.includes(test))
  const files = [...groupBy(all, keyOf).values()].flatMap(([first]) =>
    first && keyOf(first) !== keyOf(target) ? first : [],
  )
  const fileOrder = new Map<FileName, FileName[]>(files.slice(1).map((file, at) => [file, files.slice(at, at + 1)]))
  const ownFile = all.some((test) => keyOf(test) === keyOf(target)) ? files.slice(-1) : []
  if (ownFile.length > 0) fileOrder.set(target, ownFile)
  const needs = needRules(new Map([[target, all]]), names)
  const between = orderRules(fileOrder, 'AllFinish')
  const targets = needs.flatMap((rule) => ('after' in rule ? [rule.after] : []))
  const shared = [target, ...all].filter((test) => names.namesakesOf(test).length > 1)
  return [
    ...(theirs.length > 0 ? ['To pass, those in turn need:', ...listedTests(theirs, Number.POSITIVE_INFINITY)] : []),
    '',
    'Add to "rules" in aftertaste.json:',
    ...indented(ruleLines([...needs, ...between])),
    '',
    `Or declare it around the test, with after() from aftertaste${between.length > 0 ? ', and keep the rule that orders the files' : ''}:`,
    ...indented(
      targets.reduceRight(
        (body, selector) => [`after(${inlineOf(selector, String)}, () => {`, ...indented(body), '})'],
        [`// ${show({ ...target, file: '', project: '' })}`],
      ),
    ),
    ...(failing.length > 0
      ? ['', 'These set what it needs and then fail, so they will block it until they pass:', ...listedTests(failing)]
      : []),
    ...(shared.length > 0
      ? [
          '',
          'No name picks out only these. Rename them first, or the rule takes in other tests:',
          ...listedTests(shared),
        ]
      : []),
  ]
}

function replayCommand(tests: readonly TestId[], { call, reset, names }: BisectReport): string {
  const { command, flags, shell } = currentLaunch(call.host.name)
  // Naming the file makes each an expression, and tells the order of the files before any is loaded.
  const pattern = tests.map((test) => {
    const files = [{ ...test, file: '' }, ...(test.project ? [{ ...test, project: '' }] : [])]
    return patternFor(test, { tests: rivalsOf(test, names.fileOf(test)), files }, shell)
  })
  const resets = reset === undefined ? [] : ['--reset', visible(reset)]
  return [...command, 'bisect', '--replay', ...resets, ...flags.map(visible), '-p', pattern.join(' || ')]
    .map(shell.quote)
    .join(' ')
}

export function rivalsOf(test: TestId, all: readonly TestId[]): TestId[] {
  return all.filter((other) => keyOf(other) !== keyOf(test) || other.position !== test.position)
}
