import type { Page } from 'playwright-core'
import { expect, it } from 'vitest'
import { type Files, type Host, hosts } from '../harness/index.ts'
import { needChromium, open, photograph } from './browser.ts'
import { LARGE, SHOP } from './suites.ts'

async function afterRun(host: Host, files: Files, args: string[] = []): ReturnType<typeof open> {
  const project = host.project(files, { hostConfig: host.pick({ vitest: { isolate: false }, jest: {} }) })
  await project.run({ cli: true, args })
  const run = await project.exec('aftertaste', ['graph', '--format=html'])
  expect(run.exitCode, run.output).toBe(0)
  return open(run.stdout)
}

const namesOf = (page: Page, selector: string): Promise<string[]> => page.locator(`${selector} .name`).allTextContents()
const focused = (page: Page): Promise<string | null> => page.locator(':focus').getAttribute('aria-label')

/** The pairs of tests and folded boxes that cover each other. */
function overlaps(page: Page): Promise<number> {
  return page.locator('.leaf, .folded, .open > .item > .name').evaluateAll((parts) => {
    const boxes = parts.map((part) => part.getBoundingClientRect())
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
    return boxes.flatMap((a, index) => boxes.slice(0, index).filter((b) => meet(a, b))).length
  })
}

for (const host of hosts) {
  it(`shows a failed run, and works by keyboard (${host.label})`, async (context) => {
    needChromium(context)
    const { page, complaints } = await afterRun(host, SHOP, ['-p', '!/products/'])
    await photograph(page, `failed-${host.name}`)
    expect(await page.locator('#totals .badge').allTextContents()).toEqual([
      '✕ 1 failed',
      '⊘ 1 blocked',
      '✓ 7 passed',
      '○ 1 not run',
    ])
    expect(await namesOf(page, '.leaf.failed')).toEqual(['pays'])
    expect(await namesOf(page, '.leaf.blocked')).toEqual(['refunds'])
    expect(await namesOf(page, '.leaf.not-run')).toEqual(['lists the products'])
    expect(await page.locator('.leaf.critical').count()).toBeGreaterThan(2)
    expect(await page.locator('#graph .arrow.AllFinish').count()).toBe(1)
    expect(await overlaps(page)).toBe(0)

    await page.getByRole('button', { name: 'Next failure' }).press('Enter')
    expect(await focused(page)).toMatch(/^pays: failed/)
    expect(await page.locator('#details .row').allTextContents()).toEqual([
      'Must pass first:orders',
      'Dependants:refunds',
    ])
    await page.emulateMedia({ colorScheme: 'dark' })
    await photograph(page, `dark-${host.name}`)
    await page.keyboard.press('ArrowDown')
    expect(await focused(page)).toBe('refunds: blocked')
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.press('ArrowLeft')
    expect(await focused(page)).toMatch(/^purchase: 1 failed, 1 blocked, 3 passed/)
    expect(await namesOf(page, '.folded.failed')).toEqual(['purchase'])
    await page.keyboard.press('Enter')
    expect(await namesOf(page, '.leaf.failed')).toEqual(['pays'])

    await page.keyboard.type('/$1 == "purchase" && FNR > 4 || glob("db*") && /seeds/')
    expect(await page.textContent('#matches')).toBe('3 of 10 tests match')
    expect(await namesOf(page, '.leaf')).toEqual(['seeds', 'pays', 'refunds'])
    await page.fill('#filter', '/foo/bar/')
    expect(await page.textContent('#error')).toContain('/foo/ && /bar/')
    await photograph(page, `error-${host.name}`)
    await page.fill('#filter', 'nothing like it')
    expect([await page.textContent('#matches'), await page.textContent('#error')]).toEqual(['0 of 10 tests match', ''])
    expect(complaints).toEqual([])

    await expect(page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow('Content Security Policy')
  })
}

it('cuts a name only where the page has no room for it', async (context) => {
  needChromium(context)
  const long = (name) => `${name} with a name too long for a box of the usual width`
  const { page } = await afterRun(hosts[0], {
    'integration/accounts/registration/with-a-long-path.test.js': `
      sequentialGroup('${long('a group')}', () => { it('${long('a step')}', () => {}); it('fails', () => boom()) })
      after('a step', () => { it('${long('a dependant')}', () => {}) })`,
    'later.test.js': `after({ files: 'integration/**', name: 'fails' }, () => { it('${long('a blocked test')}', () => {}) })`,
    'loose.test.js': `
      describe('${long('a heading')}', () => { it('short', () => {}) })
      it('${long('a test')}', () => {})
      it('${'endless '.repeat(40)}', () => {})`,
  })
  await photograph(page, 'long-names')
  const cut = await page
    .locator('.name')
    .evaluateAll((names) => names.filter((name) => name.scrollWidth > name.clientWidth).map((name) => name.textContent))
  expect(cut).toEqual(['endless '.repeat(40)])
  expect(await page.locator('#graph').evaluate((graph) => graph.scrollWidth - graph.clientWidth)).toBe(0)
  expect(await overlaps(page)).toBe(0)
})

it('folds 1,000 tests, except down to the failure', async (context) => {
  needChromium(context)
  const { page, complaints } = await afterRun(hosts[0], LARGE)
  await photograph(page, 'large')
  expect(await page.textContent('#totals')).toContain('1,000 tests in 19 files')
  expect(await namesOf(page, '.open')).toEqual(['api/service-21.test.js', 'lifecycle'])
  expect(await page.locator('.leaf.failed').boundingBox()).toSatisfy(({ x, y }) => x < 1030 && y > 100 && y < 800)
  expect(await overlaps(page)).toBe(0)

  await page.getByRole('button', { name: 'Show critical path' }).click()
  await photograph(page, 'large-path')
  expect(await focused(page)).toMatch(/^to version 1: passed .* on the critical path$/)

  await page.getByRole('button', { name: 'Open all' }).click()
  await photograph(page, 'large-open')
  expect(await page.locator('.leaf').count()).toBe(1000)
  expect(await overlaps(page)).toBe(0)

  await page.fill('#filter', 'updates')
  await photograph(page, 'large-filtered')
  expect(await page.textContent('#matches')).toBe('18 of 1,000 tests match')
  expect(await page.locator('.leaf').count()).toBe(18)
  expect(complaints).toEqual([])
})
