import { scopesAround, type Test } from '@aftertaste/core/listing'
import { type Block, type Hook, isOnce } from './circus.ts'
import type { FileSurvey } from './survey.ts'

/**
 * Jest finds a test's `beforeEach` and `afterEach` on its parents, so those of a block are lent to the parent for the
 * length of the test. Concurrent tests get no such hooks, so two loans never overlap.
 */
export class BlockHooks {
  private readonly survey: FileSurvey
  private readonly lent = new Map<Block, Hook[]>()

  constructor(survey: FileSurvey) {
    this.survey = survey
  }

  lend(test: Test): void {
    for (const scope of scopesAround(test).toReversed()) {
      const hooks = this.survey.hooksOf(scope)?.filter((hook) => !isOnce(hook))
      if (!hooks?.length) continue
      const home = this.survey.homeOf(scope)
      if (!this.lent.has(home)) this.lent.set(home, home.hooks)
      const ofType = (type: Hook['type']): Hook[] => hooks.filter((hook) => hook.type === type)
      home.hooks = [...ofType('afterEach'), ...home.hooks, ...ofType('beforeEach')]
    }
  }

  takeBack(): void {
    for (const [home, hooks] of this.lent) home.hooks = hooks
    this.lent.clear()
  }
}
