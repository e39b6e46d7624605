import { isSilenced } from '@aftertaste/coordinator/command'
import type { FileResult, HostTestResult, StrayError } from '@aftertaste/coordinator/results'
import { type FileName, relativeName } from '@aftertaste/core/model'
import type { FileNote, TestNote } from '@aftertaste/core/protocol'
import type { TestCase, TestModule, TestSuite, Vitest } from 'vitest/node'

/** Where no snapshot may be written, as in an experiment, Vitest fails a file for what it otherwise only mentions. */
const OBSOLETE = /^Obsolete snapshots found/

export function resultOf(root: string, module: TestModule): FileResult {
  const name = { file: relativeName(root, module.moduleId), project: module.project.name }
  const tests: HostTestResult[] = []
  const errors: string[] = []
  const visit = (suite: TestModule | TestSuite, path: readonly string[]): void => {
    for (const error of suite.errors())
      if (!(isSilenced() && OBSOLETE.test(error.message))) errors.push(errorText(error))
    for (const child of suite.children.array()) {
      const own = path.toSpliced(path.length, 0, child.name)
      if (child.type === 'suite') visit(child, own)
      else tests.push(testResultOf(child, name, own, tests.length + 1))
    }
  }
  visit(module, [])
  const note = noteIn<FileNote>(module.meta())
  const { environmentSetupDuration, prepareDuration, collectDuration, setupDuration, duration } = module.diagnostic()
  const { aftertasteStartUp = 0 } = module.meta() as { aftertasteStartUp?: number }
  const startUp = Math.max(aftertasteStartUp, environmentSetupDuration + prepareDuration)
  const total = startUp + collectDuration + setupDuration + duration
  const isTypeCheck = Boolean(module.meta().typecheck)
  return {
    ...name,
    ...(isTypeCheck && { isTypeCheck }),
    broken: errors.length > 0,
    errors,
    duration: total,
    note,
    tests,
  }
}

/** What a worker has left in the `meta` of a test or a file. */
export function noteIn<Note extends TestNote | FileNote>(meta: object): Note | undefined {
  return (meta as { aftertaste?: Note }).aftertaste
}

function testResultOf(test: TestCase, { file, project }: FileName, path: string[], position: number): HostTestResult {
  const { state, errors = [] } = test.result()
  return {
    file,
    project,
    path,
    position,
    outcome: state === 'pending' ? 'skipped' : state,
    isUnfinished: (state === 'pending' && !isUnderIgnoredOnly(test)) || undefined,
    duration: test.diagnostic()?.duration,
    errors: errors.map(errorText),
    note: noteIn<TestNote>(test.meta()),
  }
}

/** Vitest turns each `.only` into `run`, unless it is in a skipped suite. There it gives the tests no result. */
function isUnderIgnoredOnly({ options, parent }: TestCase | TestSuite): boolean {
  return options.mode === 'only' || (parent.type === 'suite' && isUnderIgnoredOnly(parent))
}

/** Those of the unhandled `errors` that fail the run. */
export function strayErrorsOf({ config }: Vitest, errors: readonly unknown[]): StrayError[] {
  return (config.dangerouslyIgnoreUnhandledErrors ? [] : errors).map((error) => {
    const { VITEST_TEST_PATH: path, cause }: { VITEST_TEST_PATH?: unknown; cause?: unknown } = Object(error)
    const text = errorText(error) + (cause ? `\nCaused by: ${errorText(cause)}` : '')
    return { file: typeof path === 'string' ? relativeName(config.root, path) : undefined, text }
  })
}

export function errorText(error: unknown): string {
  const { message = String(error), stack, diff }: Partial<Error> & { diff?: unknown } = Object(error)
  const text = stack?.includes(message) ? stack : [message, stack].filter(Boolean).join('\n')
  return typeof diff === 'string' ? `${text}\n\n${diff}` : text
}
