import { BRIDGE } from '@aftertaste/runtime/collect/bridge'
import { otherVersionError } from '../version.ts'

// The setup file of a browser project whose Vitest is too old for aftertaste. Only aftertaste's own functions read the
// bridge, so files that use none still run.
Object.defineProperty(globalThis, BRIDGE, {
  configurable: true,
  get() {
    throw otherVersionError('a declaration')
  },
})
