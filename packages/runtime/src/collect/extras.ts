import type { Member } from '@aftertaste/core/model'
import type { Extras } from './bridge.ts'

const NONE: Extras = {}
const extras = new WeakMap<object, Extras>()

/** Attaches worker-only data to a node of the tree, without making it a property that would be serialized. */
export function keepExtras(node: Member['node'], given: Extras | undefined): void {
  if (given) extras.set(node, given)
}

export function extrasOf({ node }: Member): Extras {
  return extras.get(node) ?? NONE
}
