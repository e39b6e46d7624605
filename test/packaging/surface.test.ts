import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { readConfig } from '@aftertaste/coordinator/settings/config'
import { ALL_OPTIONS, variableOf } from '@aftertaste/coordinator/settings/options'
import { expect, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'

// What users' programs are written against. Add to these lists; taking away breaks a release.

const EXPORTS = {
  '.': [
    'after',
    'askOption',
    'configureGroup',
    'inOrderGroup',
    'lockSlot',
    'reportProgress',
    'runAlone',
    'sequentialGroup',
    'step',
    'valueOf',
    'withLock',
    'withOptions',
    'withResource',
    'withTerminal',
  ],
  './core': ['PatternError', 'foldTree', 'launch', 'parsePattern', 'plan', 'printPattern'],
  './vitest': ['aftertaste'],
  './vitest/reporter': ['default'],
  './jest': ['withAftertaste'],
  './jest/sequencer': ['default'],
  './jest/reporter': ['default'],
}
const COMMANDS = ['run', 'list', 'explain', 'graph', 'watch', 'init', 'link', 'unlink']
const FLAGS = [
  '--pattern',
  '--deps',
  '--last-failed',
  '--load-all',
  '--allow-stdin',
  '--hide-successes',
  '--save-timings',
]
const VARIABLES = ['PATTERN', 'DEPS', 'LAST_FAILED', 'LOAD_ALL', 'ALLOW_STDIN', 'HIDE_SUCCESSES', 'SAVE_TIMINGS'].map(
  (name) => `AFTERTASTE_${name}`,
)
const KEYS = [
  'pattern',
  'deps',
  'loadAll',
  'allowStdin',
  'hideSuccesses',
  'rules',
  'resources',
  'locks',
  'options',
  'onStatus',
  'timings',
]

const manifest = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'))

it('has these entries', () => {
  expect(Object.keys(manifest.exports)).toEqual([...Object.keys(EXPORTS), './schema.json', './package.json'])
})

// Jest's reporter extends a class of the running Jest, so it loads only there; test/e2e/tree-reporter covers it.
it.each(Object.entries(EXPORTS).filter(([entry]) => entry !== './jest/reporter'))(
  '%s has these exports',
  (entry, names) => {
    const url = pathToFileURL(join(CHECKOUT, (manifest.exports[entry].import ?? manifest.exports[entry]).default))
    const script = `console.log(JSON.stringify(Object.keys(await import(${JSON.stringify(url)}))))`
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })
    expect(JSON.parse(output).filter((name) => name !== 'module.exports')).toEqual(names)
  },
)

it('has these commands', () => {
  const help = execFileSync(process.execPath, [join(CHECKOUT, manifest.bin.aftertaste), '--help'], { encoding: 'utf8' })
  for (const word of [...COMMANDS, '--host', '--version', '--json', '--format', '--dry-run'])
    expect(help).toMatch(new RegExp(`[ [|]${word}\\b`))
})

it('has these flags and variables', () => {
  expect(ALL_OPTIONS.map(({ flag }) => `--${flag}`).sort()).toEqual(FLAGS.toSorted())
  expect(ALL_OPTIONS.map(variableOf).sort()).toEqual(VARIABLES.toSorted())
  expect(ALL_OPTIONS.flatMap(({ short }) => short ?? [])).toEqual(['p'])
})

it('has these config keys', () => {
  expect(() => readConfig({ unknown: true }, 'a config', ALL_OPTIONS)).toThrow(`The keys are: ${KEYS.join(', ')}.`)
})

it.each([
  ['publint', 'npx --no -- publint run --strict --pack npm'],
  // Vitest, and so its reporter, can only be imported.
  ['attw', 'npx --no -- attw --pack . --exclude-entrypoints ./vitest/reporter'],
  ['attw for ES modules', 'npx --no -- attw --pack . --entrypoints ./vitest/reporter --profile esm-only'],
])('is clean under %s', (_, command) => {
  // Packing must not build, since other tests are reading dist.
  const env = { ...process.env, npm_config_ignore_scripts: 'true' }
  const { status, stdout, stderr } = spawnSync(command, { cwd: CHECKOUT, env, shell: true, encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
})
