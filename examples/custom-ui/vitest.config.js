import { aftertaste } from 'aftertaste/vitest'
import { onStatus } from './ui.cjs'

export default {
  plugins: [aftertaste({ onStatus })],
  // A reporter with no methods leaves the terminal to the UI.
  test: { globals: true, reporters: [{}] },
}
