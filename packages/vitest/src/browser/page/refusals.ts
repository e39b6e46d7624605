import { selectorOf } from '@aftertaste/core/plan'
import { AftertasteError } from '@aftertaste/core/util'
import { type BlockDeclaration, type Bridge, siteOf } from '@aftertaste/runtime/collect/bridge'

const MOVE = 'move these tests to a project that runs in Node.'

/** Makes each block that needs the coordinator throw where it is declared, which fails its file before a test runs. */
export function refuseOutsideNeeds(bridge: Bridge): void {
  const block = bridge.block.bind(bridge)
  bridge.block = (declaration, body) => {
    const refusal = refusalOf(declaration)
    if (refusal) throw new AftertasteError(refusal, siteOf(declaration.trace))
    return block(declaration, body)
  }
}

function refusalOf({ after, locks, alone, extras }: BlockDeclaration): string | undefined {
  const selector = after && selectorOf(after.target)
  if (selector?.files !== undefined || selector?.project !== undefined) {
    return `after() cannot look in other files in browser mode. Give it a target with no files or project, or ${MOVE}`
  }
  if (locks) return `withLock() cannot be used in browser mode. Set fileParallelism: false instead, or ${MOVE}`
  if (alone) return `runAlone() cannot be used in browser mode. Set fileParallelism: false instead, or ${MOVE}`
  if (extras?.resource && 'name' in extras.resource) {
    return `withResource() cannot share a resource between files in browser mode. Give it functions to acquire and to release, or ${MOVE}`
  }
  return extras?.terminal && `withTerminal() cannot be used in browser mode. Remove it, or ${MOVE}`
}
