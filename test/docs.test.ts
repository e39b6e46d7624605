import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseSync } from 'oxc-parser'
import { expect, it } from 'vitest'
import { CHECKOUT } from './harness/hosts.ts'
import { sharedRun } from './harness/index.ts'

const PAGES = ['README.md', ...readdirSync(join(CHECKOUT, 'docs')).map((name) => `docs/${name}`)]
const read = (page: string): string => readFileSync(join(CHECKOUT, page), 'utf8')

/** A sample leaves a body out as `…`. */
function samplesOf(page: string): string[] {
  const blocks = [...read(page).matchAll(/^```[jt]s\n(.*?)^```/gms)]
  return blocks.map(([, code]) =>
    code.replace(/\{ … \}/g, '{}').replace(/(?<!['"\w] ?)…(?!['"])/g, "() => it('…', () => {})"),
  )
}

it.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link)
  expect(links.filter((link) => !existsSync(join(CHECKOUT, dirname(page), link)))).toEqual([])
})

it('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([])
})

it.each(PAGES)('the samples of %s parse', (page) => {
  // A sample may be a few keys of a config.
  const parses = (code: string): boolean =>
    [code, `({${code}})`].some((text) => parseSync('sample.ts', text).errors.length === 0)
  expect(samplesOf(page).filter((code) => !parses(code))).toEqual([])
})

sharedRun('the first sample of', {}, ({ scenario }) => {
  const runnable = (page: string): string =>
    samplesOf(page)[0].replace(/(\bit\('[^']*', )\(\) => it\('…', \(\) => \{\}\)/g, '$1() => {}')

  scenario('the README', runnable('README.md'), ({ outcomes }) => {
    expect(Object.values(outcomes)).toEqual(['passed', 'passed', 'passed', 'passed'])
  })
  scenario('the page on ordering', runnable('docs/ordering.md'), ({ outcomes }) => {
    expect(Object.values(outcomes)).toEqual(['passed', 'passed', 'passed', 'passed'])
  })
})
