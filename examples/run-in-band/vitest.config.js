import { aftertaste } from 'aftertaste/vitest'

export default { plugins: [aftertaste()], test: { globals: true, fileParallelism: false } }
