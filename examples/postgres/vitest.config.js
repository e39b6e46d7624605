import { aftertaste } from 'aftertaste/vitest'

export default {
  plugins: [aftertaste({ resources: { database: './database.ts' } })],
  test: { globals: true },
}
