import { defineConfig } from 'vitest/config'
import tests from '../../vitest.config.ts'

// Vitest only loads the cases and sets the harness up. Nothing may run beside a measurement.
export default defineConfig({
  resolve: tests.resolve,
  test: {
    include: ['test/bench/cases/*.ts'],
    globalSetup: 'test/harness/global-setup.ts',
    fileParallelism: false,
    testTimeout: 0,
    disableConsoleIntercept: true,
    reporters: ['dot'],
  },
})
