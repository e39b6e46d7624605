import { aftertaste } from 'aftertaste/vitest'
import { defineConfig } from 'vitest/config'

export default defineConfig({ plugins: [aftertaste()], test: { reporters: ['verbose'] } })
