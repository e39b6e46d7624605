import { selectorOf } from '@aftertaste/core/plan'
import { AftertasteError } from '@aftertaste/core/util'
import { type BlockDeclaration, type Bridge, siteOf } from '@aftertaste/runtime/collect/bridge'

const MOVE = 'move these tests to a project that runs in Node.'

/** Makes each declaration that needs the coordinator throw where it stands, which fails its file before a test runs. */
export function refuseOutsideNeeds(bridge: Bridge): void {
  const [block, configure] = [bridge.block.bind(bridge), bridge.configure.bind(bridge)]
  const check = (declaration: BlockDeclaration, nameOf: (callee: string, key: string) => string): void => {
    const refusal = refusalOf(declaration, nameOf)
    if (refusal) throw new AftertasteError(refusal, siteOf(declaration.trace))
  }
  bridge.block = (declaration, body) => {
    check(declaration, (callee) => `${callee}()`)
    return block(declaration, body)
  }
  bridge.configure = (declaration) => {
    check(declaration, (_, key) => `configureGroup({ ${key} })`)
    return configure(declaration)
  }
}

/** `nameOf` gets the function that declares a feature as a block, and the feature's key in `configureGroup`. */
function refusalOf(
  { after, locks, alone, extras }: BlockDeclaration,
  nameOf: (callee: string, key: string) => string,
): string | undefined {
  const selector = after && selectorOf(after.target)
  if (selector?.files !== undefined || selector?.project !== undefined) {
    return `${nameOf('after', 'after')} cannot look in other files in browser mode. Give it a target with no files or project, or ${MOVE}`
  }
  if (locks || alone) {
    const name = locks ? nameOf('withLock', 'lock') : nameOf('runAlone', 'alone')
    return `${name} cannot be used in browser mode. Set fileParallelism: false instead, or ${MOVE}`
  }
  if (extras?.resource && 'name' in extras.resource) {
    return `withResource() cannot share a resource between files in browser mode. Give it functions to acquire and to release, or ${MOVE}`
  }
  return extras?.terminal && `withTerminal() cannot be used in browser mode. Remove it, or ${MOVE}`
}
