import { conformAcrossWorkers } from './conform.ts'
import { singleFileSuites } from './suites.ts'

// Left alone, a host runs tests one by one as declared, which meets most of the expected order by itself.
conformAcrossWorkers('single-file suites, concurrent and shuffled', singleFileSuites(1), {
  concurrent: true,
  options: (host) => ({
    args: host.pick({
      vitest: ['--sequence.shuffle.tests', '--sequence.seed=7', '--no-isolate'],
      jest: ['--randomize', '--seed=7'],
    }),
  }),
})
