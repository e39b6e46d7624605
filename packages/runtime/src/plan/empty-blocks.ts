import { type IndexedFile, nameOfFile, type Scope } from '@aftertaste/core/model'
import { extrasOf } from '../collect/extras.ts'

/**
 * A warning for each block that declares no test. The usual cause is mistaking our `after` for Mocha's, which takes
 * code to run after the tests.
 */
export function emptyBlockWarnings(indexedFile: IndexedFile): string[] {
  const isEmptyBlock = (scope: Scope | undefined): boolean => scope?.node.kind === 'block' && scope.to === scope.from
  const outermost = indexedFile.scopes.filter((scope) => isEmptyBlock(scope) && !isEmptyBlock(scope.parent))
  const warnings = outermost.map((scope) => {
    const { site = '' } = scope.node
    const line = site.replaceAll('\\', '/').includes(`/${indexedFile.file}:`) ? /:\d+(?=:\d+$)/.exec(site) : undefined
    const call = callOf(scope)
    const fix =
      call === 'after'
        ? 'To clean up after tests, use afterAll(), or put the code in a test inside the block.'
        : 'Put the tests that it is meant for inside its body.'
    return `${call}() in ${nameOfFile(indexedFile)}${line ?? ''} declares no test. Its body ran while the file was loading. ${fix}`
  })
  return [...new Set(warnings)]
}

function callOf(block: Scope): string {
  const { node } = block
  const { resource, options } = extrasOf(block)
  if (node.kind === 'block' && node.after) return 'after'
  if (node.locks) return 'withLock'
  if (node.alone) return 'runAlone'
  return resource ? 'withResource' : options ? 'withOptions' : 'withTerminal'
}
