import { BRIDGE } from '@aftertaste/runtime/collect/bridge'
import { otherVersionError } from '../version.ts'

// The setup file of a browser project that aftertaste cannot enter. Only a declaration looks for the bridge.
Object.defineProperty(globalThis, BRIDGE, {
  configurable: true,
  get() {
    throw otherVersionError('a declaration')
  },
})
