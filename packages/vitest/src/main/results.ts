import type { FileResult, HostTestResult } from '@aftertaste/coordinator/results'
import { relativeName } from '@aftertaste/core/model'
import type { FileNote, TestNote } from '@aftertaste/core/protocol'
import type { TestCase, TestModule } from 'vitest/node'

export function resultOf(root: string, module: TestModule): FileResult {
  const name = { file: relativeName(root, module.moduleId), project: module.project.name }
  const tests = [...module.children.allTests()].map((test, index): HostTestResult => {
    const { state, errors = [] } = test.result()
    // Spreading here would cost more than all the rest, in a file of many tests.
    return {
      file: name.file,
      project: name.project,
      path: pathOf(test),
      position: index + 1,
      outcome: state === 'pending' ? 'skipped' : state,
      isUnfinished: state === 'pending' || undefined,
      duration: test.diagnostic()?.duration,
      errors: errors.map(errorText),
      note: noteIn<TestNote>(test.meta()),
    }
  })
  const note = noteIn<FileNote>(module.meta())
  const { prepareDuration, collectDuration, setupDuration, duration } = module.diagnostic()
  const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors()).map(errorText)
  const total = prepareDuration + collectDuration + setupDuration + duration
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

function pathOf(test: TestCase): string[] {
  const path = [test.name]
  for (let { parent } = test; parent.type === 'suite'; parent = parent.parent) path.unshift(parent.name)
  return path
}

export function errorText(error: unknown): string {
  const { message = String(error), stack, diff }: Partial<Error> & { diff?: unknown } = Object(error)
  const text = stack?.includes(message) ? stack : [message, stack].filter(Boolean).join('\n')
  return typeof diff === 'string' ? `${text}\n\n${diff}` : text
}
