import { conform } from './conform.ts'
import { isSingleFile, suites } from './suites.ts'

// Left alone, a host runs tests one by one as declared, which meets most of the expected order by itself.
conform('single-file suites, concurrent and shuffled', suites.filter(isSingleFile), {
  concurrent: true,
  options: (host) => ({
    args: host.pick({
      vitest: ['--sequence.shuffle.tests', '--sequence.seed=7', '--no-isolate'],
      jest: ['--randomize', '--seed=7'],
    }),
  }),
})
