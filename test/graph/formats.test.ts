import { join } from 'node:path'
import { instance } from '@viz-js/viz'
import { expect, it } from 'vitest'
import { CHECKOUT } from '../harness/hosts.ts'
import { forEachHost, hosts } from '../harness/index.ts'
import { needChromium, open, photograph } from './browser.ts'
import { AWKWARD, AWKWARD_FILES, SHOP } from './suites.ts'

const SHOWN = AWKWARD.map(([name, shown = name]) => shown)

async function graphOfNames(format: string): Promise<string> {
  const run = await hosts[0].project({ ...AWKWARD_FILES, ...SHOP }).exec('aftertaste', ['graph', '--format', format])
  expect(run.exitCode, run.output).toBe(0)
  return run.stdout
}

/** Each is the name of a group and of a test. */
function expectNames(texts: string[]): void {
  expect(texts.filter((text) => SHOWN.includes(text)).sort()).toEqual([...SHOWN, ...SHOWN].sort())
}

function fromXml(text: string): string {
  const named = { lt: '<', gt: '>', amp: '&', quot: '"' }
  return text.replace(/&#?(\w+);/g, (_, name) => named[name] ?? String.fromCodePoint(Number(name)))
}

forEachHost('prints the selected tests and their prerequisites as Mermaid', async (host) => {
  const run = await host.project(SHOP).exec('aftertaste', ['graph', '-p', '/taken/ || /closes/'])
  expect(run.exitCode, run.output).toBe(0)
  expect(run.stdout).toBe(`flowchart TD
  subgraph n0["db.test.js"]
    n1["migrates"]
    n2["seeds"]
  end
  subgraph n3["shop.test.js"]
    subgraph n4["purchase"]
      subgraph n5["accounts"]
        n6["signs up"]
      end
    end
    n7["refuses a taken email"]
    n8["closes the account"]
  end
  n1 --> n6
  n2 --> n6
  n6 --> n7
  n6 -.-> n8
`)
})

it('is drawn by Graphviz with every name as text', async () => {
  const result = (await instance()).render(await graphOfNames('dot'), { format: 'svg' })
  // This build of Graphviz has no fonts to measure other scripts with.
  expect(result.errors.filter(({ message }) => !message.includes('width of non-ASCII character'))).toEqual([])
  const svg = result.output ?? ''
  expectNames([...svg.matchAll(/<text[^>]*>(.*)<\/text>/g)].map(([, text]) => fromXml(text)))
  expect(svg.match(/stroke-dasharray/g)).toHaveLength(1)
})

it('is drawn by Mermaid with every name as text', async (context) => {
  needChromium(context)
  const source = await graphOfNames('mermaid')
  const { page, complaints } = await open('<!doctype html><meta charset="utf-8"><body>')
  await page.addScriptTag({ path: join(CHECKOUT, 'node_modules/mermaid/dist/mermaid.min.js') })
  await page.evaluate(async (text) => {
    document.body.innerHTML = (await globalThis.mermaid.render('graph', text)).svg
  }, source)
  await photograph(page, 'mermaid')
  expectNames((await page.locator('.nodeLabel').allTextContents()).map((text) => text.replaceAll('\u2060', '')))
  expect(await page.locator('path.edge-pattern-dotted').count()).toBe(1)
  expect(complaints).toEqual([])
})

it('is a page with every name as text, also before any run', async (context) => {
  needChromium(context)
  const html = await graphOfNames('html')
  expect(html).not.toMatch(/\P{ASCII}/u)
  const { page, complaints } = await open(html)
  await photograph(page, 'names')
  expectNames(await page.locator('.name').allTextContents())
  expect(await page.textContent('#totals')).toContain('Run them')
  expect(complaints).toEqual([])
})
