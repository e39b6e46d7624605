import { RESOURCE_TIMEOUT, type Scope } from '@aftertaste/core/model'
import { AftertasteError, withDeadline } from '@aftertaste/core/util'
import type { Resource } from '../collect/bridge.ts'
import { extrasOf } from '../collect/extras.ts'
import { clearTimeout, setTimeout } from '../natives.ts'
import type { FilePlan } from '../plan/file-plan.ts'
import { unpack } from '../rpc/clone.ts'
import { optionAt } from './options.ts'

/** Fills the cell of the block's resource, if it has one. Throws what acquiring throws. */
export async function acquireResource(plan: FilePlan, scope: Scope): Promise<void> {
  const { resource } = extrasOf(scope)
  if (!resource) return
  const value =
    'name' in resource
      ? unpack(await (await plan.connect()).ask('resource', resource.name))
      : await acquireOwn(scope, resource)
  resource.cell.content = { value }
}

/**
 * Releases the block's own resource. A shared one is only dropped here: the coordinator releases it when the run ends.
 */
export async function releaseResource(scope: Scope): Promise<void> {
  const { resource } = extrasOf(scope)
  const content = resource?.cell.content
  if (!resource || !content) return
  resource.cell.content = undefined
  if (!('name' in resource)) await limited(scope, 'Releasing', (async () => resource.release(content.value))())
}

async function acquireOwn(scope: Scope, resource: Exclude<Resource, { name: string }>): Promise<unknown> {
  const acquiring = (async () => resource.acquire())()
  try {
    return await limited(scope, 'Acquiring', acquiring)
  } catch (error) {
    // A resource that arrives after the timeout is still released. The tests have failed already, so an error from that
    // is ignored.
    acquiring.then((value) => resource.release(value)).catch(() => {})
    throw error
  }
}

function limited<Result>(scope: Scope, doing: string, work: Promise<Result>): Promise<Result> {
  const limit = Number(optionAt(scope, 'timeout') ?? 0) || RESOURCE_TIMEOUT
  const message = `${doing} a resource took more than ${limit} ms. To allow more, put it inside withOptions({ timeout }).`
  return withDeadline(work, limit, () => Promise.reject(new AftertasteError(message, scope.node.site)), {
    setTimeout,
    clearTimeout,
  })
}
