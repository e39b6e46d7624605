import type { FileResult, TestResult } from '@aftertaste/coordinator/results'
import type { FileNote, TestNote } from '@aftertaste/core/briefing'
import { relativeName } from '@aftertaste/core/relative'
import type { TestCase, TestModule } from 'vitest/node'

export function resultOf(root: string, module: TestModule): FileResult {
  const name = { file: relativeName(root, module.moduleId), project: module.project.name }
  const tests = [...module.children.allTests()].map((test, index): TestResult => {
    const { state } = test.result()
    return {
      ...name,
      path: pathOf(test),
      position: index + 1,
      outcome: state === 'pending' ? 'skipped' : state,
      duration: test.diagnostic()?.duration,
      note: (test.meta() as { aftertaste?: TestNote }).aftertaste,
    }
  })
  const note = (module.meta() as { aftertaste?: FileNote }).aftertaste
  const { prepareDuration, collectDuration, setupDuration, duration } = module.diagnostic()
  const total = prepareDuration + collectDuration + setupDuration + duration
  return { ...name, broken: module.errors().length > 0, duration: total, note, tests }
}

function pathOf(test: TestCase): string[] {
  const path = [test.name]
  for (let { parent } = test; parent.type === 'suite'; parent = parent.parent) path.unshift(parent.name)
  return path
}
