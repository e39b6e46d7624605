import type { TestNote } from '@aftertaste/core/protocol'
import type { RunnerTestCase } from 'vitest'
import type { Reporter, TestCase, TestModule } from 'vitest/node'
import { noteIn } from './results.ts'

const TYPE = 'aftertaste'

/**
 * Gives each test that did not run its reason as an annotation, which is what the JUnit reporter prints. It is added
 * unannounced and once the file has been reported, so `github-actions` makes no notice of it and `verbose` no repeat.
 */
export const reasonsReporter: Reporter = {
  // A blob report brings those of its own run.
  onTestModuleCollected(module: TestModule): void {
    for (const test of module.children.allTests()) {
      if (reasonOf(test)) taskOf(test).annotations = test.annotations().filter(({ type }) => type !== TYPE)
    }
  },
  onTestModuleEnd(module: TestModule): void {
    for (const test of module.children.allTests('skipped')) {
      const message = reasonOf(test)
      if (message) taskOf(test).annotations.push({ type: TYPE, message })
    }
  },
}

function reasonOf(test: TestCase): string | undefined {
  return noteIn<TestNote>(test.meta())?.reason
}

function taskOf(test: TestCase): RunnerTestCase {
  return test.project.vitest.state.idMap.get(test.id) as RunnerTestCase
}
