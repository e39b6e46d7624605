import { join } from 'node:path'
import { expect, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { forEachHost, hosts, startProcess } from '../harness/index.ts'
import { startPane } from '../harness/tmux.ts'
import { blocksOf, brokenShop, PAGES, projectOf, read } from './pages.ts'

const everywhere = (language: string) => PAGES.flatMap((page) => blocksOf(page, language))

forEachHost('the README and the page on reports show the summary of a failed step', async (host) => {
  const run = await projectOf('README.md', host, brokenShop(host)).run()
  for (const page of ['README.md', 'docs/reports.md']) expect(run.stderr).toContain(blocksOf(page, 'text')[0].text)
})

const [flowcharts, otherDiagrams] = [true, false].map((isFlowchart) =>
  everywhere('mermaid')
    .map(({ text }) => text)
    .filter((text) => text.startsWith('flowchart') === isFlowchart),
)

it("the one flowchart is the graph of the README's file", async () => {
  const run = await projectOf('README.md', hosts[0]).exec('aftertaste', ['graph'])
  expect(flowcharts).toEqual([run.stdout])
})

it("the one other diagram has exactly the phases of the scheduler's files", () => {
  const [type] = /^export type Phase =.*?\n\n/ms.exec(read('packages/coordinator/src/suite/test-file.ts')) ?? ['']
  const phases = new Set(type.match(/(?<=\| ')\w+/g))
  expect(phases).toContain('idle')
  expect(otherDiagrams.map((text) => new Set(text.match(/(?<=--> )\w+|\w+(?= -->)/g)))).toEqual([phases])
})

it('the declaration file gives a shared resource its type', async () => {
  const samples = Object.fromEntries(blocksOf('docs/resources.md', 'ts').map(({ file, text }) => [file, { raw: text }]))
  const use = `import { withResource } from 'aftertaste'
    withResource('api', (api) => { const url: string = api().url; url.length })`
  const { root } = projectOf('README.md', hosts[0], { ...samples, 'use.ts': { raw: use } })
  const tsc = [join(CHECKOUT, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext']
  const files = [...Object.keys(samples), 'use.ts']
  const { exitCode, output } = await startProcess(process.execPath, [...tsc, ...files], { cwd: root }).done
  expect({ exitCode, output }).toEqual({ exitCode: 0, output: '' })
})

it('the test that prompts passes when it is answered', async () => {
  const project = projectOf('docs/terminal.md', hosts[0])
  const command = [project.node, join(project.root, 'node_modules/.bin/aftertaste'), 'label']
  const pane = startPane(command, { cwd: project.root, env: { TMPDIR: project.tmp } })
  await pane.waitFor('Can you read the label?')
  pane.press('yes', 'Enter')
  expect(await pane.exited()).toBe(0)
  expect(pane.capture()).toMatch(/Tests:? +1 passed/)
})

forEachHost(
  'the file for jest-junit puts the reason in a property',
  async (host) => {
    const testResultsProcessor = join(CHECKOUT, 'node_modules/jest-junit/index.js')
    const project = projectOf('docs/reports.md', host, brokenShop(host), { hostConfig: { testResultsProcessor } })
    await project.run()
    expect(project.read('junit.xml')).toContain('<property name="aftertaste" value="blocked by checkout &gt; orders"')
  },
  'jest',
)
