import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/soak/*.soak.ts'],
    globalSetup: 'test/harness/global-setup.ts',
    reporters: ['dot'],
    testTimeout: 0,
  },
})
