/**
 * @typedef {object} Entry
 * @property {string} name The file in dist/, without its extension.
 * @property {string} source The module, relative to packages/.
 * @property {('esm' | 'cjs')[]} formats
 * @property {boolean} [typed] Whether users import it, so that it needs declarations.
 * @property {boolean} [defaultOnly] Whether `module.exports` is the default export, as Jest expects of its parts.
 * @property {boolean | 'shared'} [lazy] Whether dynamic imports stay separate files. Otherwise the bundle is one file.
 *   With `shared`, all that those files share is in one more, since each file that a worker loads takes time.
 * @property {Record<string, string>} [standIns] For a browser: the modules to replace, and by which, relative to packages/.
 */

/**
 * Bundles share no code, and find each other by name in one flat folder.
 * @type {Entry[]}
 */
export const ENTRIES = [
  { name: 'index', source: 'runtime/src/api/index.ts', formats: ['esm', 'cjs'], typed: true },
  { name: 'core', source: 'core/src/api/index.ts', formats: ['esm', 'cjs'], typed: true },
  { name: 'vitest', source: 'vitest/src/index.ts', formats: ['esm', 'cjs'], typed: true },
  { name: 'vitest-runner', source: 'vitest/src/runner.ts', formats: ['esm'], lazy: 'shared' },
  {
    name: 'vitest-browser-page',
    source: 'vitest/src/browser/page/index.ts',
    formats: ['esm'],
    standIns: {
      'runtime/src/rpc/client.ts': 'vitest/src/browser/stand-ins/client.ts',
      'runtime/src/run/current-test.ts': 'vitest/src/browser/stand-ins/current-test.ts',
      'runtime/src/natives.ts': 'vitest/src/browser/stand-ins/natives.ts',
      'runtime/src/rpc/clone.ts': 'vitest/src/browser/stand-ins/clone.ts',
      'runtime/src/terminal/borrow.ts': 'vitest/src/browser/stand-ins/borrow.ts',
      'vitest/src/worker/orphan.ts': 'vitest/src/browser/stand-ins/orphan.ts',
      'vitest/src/worker/promises.ts': 'vitest/src/browser/stand-ins/promises.ts',
      'vitest/src/worker/private-api-3.ts': 'vitest/src/browser/stand-ins/private-api-3.ts',
    },
  },
  { name: 'vitest-browser-other-version', source: 'vitest/src/browser/page/other-version.ts', formats: ['esm'] },
  { name: 'vitest-reporter', source: 'vitest/src/reporter.ts', formats: ['esm'], typed: true },
  { name: 'jest', source: 'jest/src/index.ts', formats: ['esm', 'cjs'], typed: true },
  { name: 'jest-sequencer', source: 'jest/src/sequencer.ts', formats: ['cjs'], typed: true, defaultOnly: true },
  { name: 'jest-wrapped-sequencer', source: 'jest/src/wrapped-sequencer.ts', formats: ['cjs'], defaultOnly: true },
  {
    name: 'jest-reporter',
    source: 'jest/src/reporter.ts',
    formats: ['cjs'],
    typed: true,
    defaultOnly: true,
  },
  {
    name: 'jest-test-runner',
    source: 'jest/src/test-runner.ts',
    formats: ['cjs'],
    defaultOnly: true,
  },
  { name: 'resource-keeper', source: 'coordinator/src/shared/resource-process.ts', formats: ['esm'] },
  { name: 'cli', source: 'cli/src/bin.ts', formats: ['esm'], lazy: true },
  { name: 'launcher', source: 'cli/src/launcher.ts', formats: ['esm'], lazy: true },
]
