// The sequencer under a second path. The path shows that `withAftertaste` made the config, as opposed to a config that
// only names our sequencer.
import { createRequire } from 'node:module'

const Sequencer: unknown = createRequire(import.meta.url)('./jest-sequencer.cjs')

export default Sequencer
