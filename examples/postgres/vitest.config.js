import { aftertaste } from 'aftertaste/vitest'
import settings from './settings.cjs'

export default {
  plugins: [aftertaste(settings.config)],
  test: { globals: true, maxWorkers: settings.WORKERS },
}
