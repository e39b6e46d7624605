import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: {
    alias: [{ find: /^@aftertaste\/(\w+)/, replacement: `${import.meta.dirname}/packages/$1/src` }],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: 'test/harness/global-setup.ts',
    // Most tests wait for a host in a child process, so one core would often stand idle with fewer.
    maxWorkers: '100%',
    // With only some hosts, the files that are about the others declare no test.
    passWithNoTests: (process.env.HOSTS || 'all') !== 'all',
    // Runs that the tests make in their own process must not write to the summary of this job.
    env: { GITHUB_STEP_SUMMARY: '' },
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
})
