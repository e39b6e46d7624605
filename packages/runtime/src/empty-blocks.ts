import type { Listing, Scope } from '@aftertaste/core/listing'
import { nameOfFile } from '@aftertaste/core/names'
import { extrasOf } from './extras.ts'

/** A warning for each block that declares no test. Mocha's `after` takes code to run later, and ours is taken for it. */
export function emptyBlockWarnings(listing: Listing): string[] {
  const isEmptyBlock = (scope: Scope | undefined): boolean => scope?.node.kind === 'block' && scope.to === scope.from
  const outermost = listing.scopes.filter((scope) => isEmptyBlock(scope) && !isEmptyBlock(scope.parent))
  const warnings = outermost.map((scope) => {
    const { site = '' } = scope.node
    const line = site.replaceAll('\\', '/').includes(`/${listing.file}:`) ? /:\d+(?=:\d+$)/.exec(site) : undefined
    const call = callOf(scope)
    const fix =
      call === 'after'
        ? 'To clean up after tests, use afterAll(), or put the code in a test inside the block.'
        : 'Put the tests that it is meant for inside its body.'
    return `${call}() in ${nameOfFile(listing)}${line ?? ''} declares no test. Its body ran while the file was loading. ${fix}`
  })
  return [...new Set(warnings)]
}

function callOf(block: Scope): string {
  const { node } = block
  const { resource, options } = extrasOf(block)
  if (node.kind === 'block' && node.after) return 'after'
  if (node.kind === 'block' && node.locks) return 'withLock'
  return resource ? 'withResource' : options ? 'withOptions' : 'withTerminal'
}
