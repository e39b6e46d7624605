import type { TestNote } from '@aftertaste/core/protocol'
import type { RunnerTestCase } from 'vitest'
import type { Reporter, TestCase, TestModule } from 'vitest/node'
import { noteIn } from './results.ts'

const TYPE = 'aftertaste'

/**
 * Gives each test that did not run its reason as an annotation, which the JUnit reporter prints. The annotation is
 * added with no event, after the file has been reported, so that `github-actions` does not turn it into a notice and
 * `verbose` does not print the reason twice.
 */
export const reasonsReporter: Reporter = {
  // A blob report already has the annotations of its own run, which would be doubled.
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
