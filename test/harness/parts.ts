import type { Files } from './source.ts'

/** A module that exports the classes of the project's own Jest, for a scenario to extend. */
export const JEST_PARTS: Files = {
  'jest-parts.cjs': `
    const find = (...names) => names.reduce((from, name) => require.resolve(name, { paths: [from] }), __dirname)
    const core = find('jest', '@jest/core')
    const config = find('jest', '@jest/core', 'jest-config')
    module.exports = {
      corePath: core,
      configPath: config,
      Runner: require(find('jest', '@jest/core', 'jest-runner')).default,
      Environment: require(require.resolve('jest-environment-node', { paths: [config] })).TestEnvironment,
      Sequencer: require(require.resolve('@jest/test-sequencer', { paths: [config] })).default,
    }`,
}

/** A Vitest config whose default export is `source`, after the statements of `head`. */
export function vitestConfig(source: string, head = ''): Files {
  return { 'vitest.config.mjs': `import { aftertaste } from 'aftertaste/vitest'\n${head}\nexport default ${source}` }
}

/** A test that traces its name. */
export const passing = (name: string): string => `it('${name}', () => trace('${name}'));`
