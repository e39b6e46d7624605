// The sequencer under a second path, which tells a config that `withAftertaste` made from one that only names ours.
import { createRequire } from 'node:module'

const Sequencer: unknown = createRequire(import.meta.url)('./jest-sequencer.cjs')

export default Sequencer
