import { scopesAround, type Test } from '@aftertaste/core/model'
import { type CircusBlock, type CircusHook, isOnce } from './circus.ts'
import type { JestTree } from './host-tree.ts'

/**
 * Jest finds a test's `beforeEach` and `afterEach` hooks on its parents, so a block's hooks are lent to the parent
 * while the test runs. Concurrent tests get no such hooks, so two loans never overlap.
 */
export class LentHooks {
  private readonly hostTree: JestTree
  private readonly lent = new Map<CircusBlock, CircusHook[]>()

  constructor(hostTree: JestTree) {
    this.hostTree = hostTree
  }

  lend(test: Test): void {
    if (!this.hostTree.hasBlockHooks) return
    for (const scope of scopesAround(test).toReversed()) {
      const hooks = this.hostTree.hooksOf(scope)?.filter((hook) => !isOnce(hook))
      if (!hooks?.length) continue
      const home = this.hostTree.homeOf(scope)
      if (!this.lent.has(home)) this.lent.set(home, home.hooks)
      const ofType = (type: CircusHook['type']): CircusHook[] => hooks.filter((hook) => hook.type === type)
      home.hooks = [...ofType('afterEach'), ...home.hooks, ...ofType('beforeEach')]
    }
  }

  takeBack(): void {
    if (this.lent.size === 0) return
    for (const [home, hooks] of this.lent) home.hooks = hooks
    this.lent.clear()
  }
}
