import type { FileResult, TestResult } from '@aftertaste/coordinator/results'
import type { FileNote, TestNote } from '@aftertaste/core/briefing'
import { relativeName } from '@aftertaste/core/relative'
import type { TestCase, TestModule } from 'vitest/node'

export function resultOf(root: string, module: TestModule): FileResult {
  const name = { file: relativeName(root, module.moduleId), project: module.project.name }
  const tests = [...module.children.allTests()].map((test, index): TestResult => {
    const { state, errors = [] } = test.result()
    return {
      ...name,
      path: pathOf(test),
      position: index + 1,
      outcome: state === 'pending' ? 'skipped' : state,
      duration: test.diagnostic()?.duration,
      errors: errors.map(textOf),
      note: (test.meta() as { aftertaste?: TestNote }).aftertaste,
    }
  })
  const note = (module.meta() as { aftertaste?: FileNote }).aftertaste
  const { prepareDuration, collectDuration, setupDuration, duration } = module.diagnostic()
  const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors()).map(textOf)
  const total = prepareDuration + collectDuration + setupDuration + duration
  return { ...name, broken: errors.length > 0, errors, duration: total, note, tests }
}

function pathOf(test: TestCase): string[] {
  const path = [test.name]
  for (let { parent } = test; parent.type === 'suite'; parent = parent.parent) path.unshift(parent.name)
  return path
}

function textOf({ message, stack, diff }: { message: string; stack?: string; diff?: unknown }): string {
  const text = stack?.includes(message) ? stack : [message, stack].filter(Boolean).join('\n')
  return typeof diff === 'string' ? `${text}\n\n${diff}` : text
}
