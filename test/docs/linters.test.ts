import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { hosts, startProcess } from '../harness/index.ts'
import { blocksOf, CHAPTERS, pasted, sourcesOf } from './pages.ts'

/** Correct code that has each thing which a linter takes for a mistake. */
const AWKWARD = `import { after, inOrderGroup, sequentialGroup, step, valueOf } from 'aftertaste'
import { beforeAll, describe, expect, it } from 'vitest'

describe('outer', () => {
  sequentialGroup('first', () => {
    beforeAll(() => console.log('first'))
    it('works', () => expect(1).toBe(1))
    ${['', '.each([1])', '.concurrent', '.skip', '.skipIf(false)', '.runIf(true)']
      .map((form) => `step${form}('step${form}', () => {\n      expect(1).toBe(1)\n    })`)
      .join('\n    ')}
  })
  inOrderGroup('second', () => {
    beforeAll(() => console.log('second'))
    it('works', () => expect(1).toBe(1))
  })
  after('first', () => {
    it('reads', async () => expect(await valueOf({ name: 'step' })).toBeUndefined())
  })
  after('second', () => {
    it('ends', () => expect(1).toBe(1))
  })
})
`
/** Wrong code, which the set-up must still catch. */
const WRONG = `import { describe, expect, it } from 'vitest'

describe('wrong', () => {
  expect(1).toBe(1)
  it.only('is focused', () => expect(1).toBe(1))
})
`

const ESLINT = 'eslint/bin/eslint.js --max-warnings 0'
const [forJest, forVitest, oxlint, biome] = blocksOf('docs/editors.md', 'js', 'jsonc')

it.each([
  { name: 'eslint-plugin-jest', config: forJest, host: 'jest', command: ESLINT, rule: 'no-standalone-expect' },
  { name: '@vitest/eslint-plugin', config: forVitest, host: 'vitest', command: ESLINT, rule: 'no-standalone-expect' },
  {
    name: 'oxlint',
    config: oxlint,
    host: 'vitest',
    command: 'oxlint/bin/oxlint --deny-warnings',
    rule: 'no-standalone-expect',
  },
  {
    name: '@biomejs/biome',
    config: biome,
    host: 'vitest',
    command: '@biomejs/biome/bin/biome lint --error-on-warnings',
    rule: 'noFocusedTests',
  },
])('the set-up for $name finds nothing in the samples and examples', async ({ name, config, host, command, rule }) => {
  const samples = CHAPTERS.flatMap((chapter, index) =>
    Object.entries(sourcesOf(chapter))
      .filter(([file]) => /\.(?:test|spec)\./.test(file))
      .map(([file, text]) => [`tests/${index}/${file.replace(/ts$/, 'js')}`, text]),
  )
  const sources = [...samples, ['tests/awkward.test.js', AWKWARD], ['wrong.test.js', WRONG], [config.file, config.text]]
  const { root } = hosts[0].project(
    Object.fromEntries(sources.map(([file, text]) => [file, { raw: pasted(text, { name: host }) }])),
    { packages: [...new Set([name, 'eslint', ...(hosts[0].name === 'jest' ? [] : ['jest'])])] },
  )
  const otherHost = join(CHECKOUT, 'examples', host === 'jest' ? 'vitest' : 'jest')
  cpSync(join(CHECKOUT, 'examples'), join(root, 'tests/examples'), {
    recursive: true,
    filter: (path) => path !== otherHost && !path.endsWith('node_modules'),
  })
  const lint = (path) =>
    startProcess(process.execPath, `node_modules/${command} ${path}`.split(' '), { cwd: root }).done
  const [clean, wrong] = [await lint('tests'), await lint('wrong.test.js')]
  expect(clean.exitCode, clean.output).toBe(0)
  expect(wrong.output).toContain(rule)
})
