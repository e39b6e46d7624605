import { join } from 'node:path'
import { lexer, walkTokens } from 'marked'
import { expect } from 'vitest'
import { forEachHost } from '../harness/index.ts'

const HOSTILE = '`` <img src=x> [a](b) **c** | @d\n```\n# e'

forEachHost('on GitHub Actions, the job summary has each failure, as text', async (host) => {
  const project = host.project({
    'shop.test.ts': `describe('shop', () => {
      configureGroup({ sequential: true })
      it(${JSON.stringify(HOSTILE)}, () => { trace('fails'); if (!process.env.FIXED) boom('<b>down</b>') })
      it('\`pays\` </details>', () => {})
    })`,
    'many.test.ts': `for (let n = 0; n < 45; n++) it('case ' + n, () => { if (!process.env.FIXED) boom() })`,
    'summary.md': 'Earlier text',
  })
  const env = { GITHUB_STEP_SUMMARY: join(project.root, 'summary.md') }
  expect((await project.run({ env: { ...env, FIXED: '1' } })).exitCode).toBe(0)
  expect(project.read('summary.md')).toBe('Earlier text')

  expect((await project.run({ env })).exitCode).toBe(1)
  const tokens = []
  walkTokens(lexer(project.read('summary.md')), (token) => tokens.push(token))
  const textsOf = (type) => tokens.filter((token) => token.type === type).map(({ text }) => text)
  expect(new Set(tokens.map(({ type }) => type))).toEqual(
    new Set(['paragraph', 'text', 'heading', 'space', 'codespan', 'code', 'list', 'list_item']),
  )
  expect(textsOf('paragraph')[0]).toBe('Earlier text')
  expect(textsOf('heading')).toHaveLength(47)
  expect(textsOf('heading')[0]).toBe('aftertaste: 46 failures, 1 test blocked')
  expect(textsOf('codespan').slice(0, 3)).toEqual([
    `shop > ${HOSTILE.replaceAll('\n', '␊')} (shop.test.ts)`,
    'Error: <b>down</b>',
    'shop > `pays` </details>',
  ])
  expect((await project.shell(textsOf('code')[0])).trace).toEqual(['fails'])

  const unwritable = await project.run({ env: { GITHUB_STEP_SUMMARY: project.root }, args: ['shop'] })
  expect(unwritable.output).toMatch(/rerun: .*Warning: Cannot write the job summary/s)
})
