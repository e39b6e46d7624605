import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CHECKOUT } from '../harness/hosts.ts'
import type { Files, Host, Project, ProjectOptions } from '../harness/index.ts'

export interface Block {
  language: string
  text: string
  /** From a comment on its first line. */
  file: string | undefined
}

export const PAGES = ['README.md', ...readdirSync(join(CHECKOUT, 'docs')).map((name) => `docs/${name}`)]
export const README_FILE = 'src/shop.spec.ts'

/** Pages whose commands need more than their own files. Any other with no test file of its own has the README's. */
const BUILDS_ON: Record<string, string[]> = { 'docs/ci.md': ['README.md', 'docs/clean-ups.md'] }

/** A page, or one of its sections as `page#heading`. */
export function read(name: string): string {
  const [page, heading] = name.split('#')
  const text = readFileSync(join(CHECKOUT, page), 'utf8').replaceAll('\r\n', '\n')
  return heading ? (text.split(/^## /m).find((section) => section.startsWith(`${heading}\n`)) as string) : text
}

/** What makes one project: a page, or one recipe. */
export const CHAPTERS = PAGES.flatMap((page) =>
  page === 'docs/recipes.md' ? Array.from(read(page).matchAll(/^## (.*)/gm), ([, name]) => `${page}#${name}`) : page,
)

export function blocksOf(chapter: string, ...languages: string[]): Block[] {
  return [...read(chapter).matchAll(/^( *)```(\w*)\n(.*?)^\1```/gms)]
    .map(([, , language, text]) => ({ language, text, file: /^ ?\/\/ (\S+\.\w+)\n/.exec(text)?.[1] }))
    .filter(({ language }) => languages.length === 0 || languages.includes(language))
}

export const isHostConfig = ({ file }: Block): boolean => /^(?:vitest|jest)\.config\./.test(file ?? '')
export const isTest = ({ file }: Block): boolean => /\.(?:test|spec)\./.test(file ?? '')

/** A chapter's files by name, with the first of its `json` blocks as aftertaste.json. */
export function sourcesOf(chapter: string): Record<string, string> {
  const before = BUILDS_ON[chapter] ?? (blocksOf(chapter, 'js', 'ts').some(isTest) ? [] : ['README.md'])
  const samples = [...before, chapter].flatMap((each) => blocksOf(each, 'js', 'ts'))
  const [config] = blocksOf(chapter, 'json')
  return {
    ...Object.fromEntries(samples.filter((block) => !isHostConfig(block)).map(({ file, text }) => [file, text])),
    ...(config && { 'aftertaste.json': config.text }),
  }
}

/** The one change that the manual asks of a Jest user. The line stays, empty, so that line numbers hold. */
export function pasted(text: string, host: Pick<Host, 'name'>): string {
  return host.name === 'jest' ? text.replace(/^import .* from 'vitest'.*/m, '') : text
}

/** The README's file, with "orders" failing. */
export function brokenShop(host: Host): Files {
  const text = sourcesOf('README.md')[README_FILE].replace("orders.add('a book').size).toBe(1)", 'orders.size).toBe(1)')
  return { [README_FILE]: { raw: pasted(text, host) } }
}

/** A project with a chapter's files as they stand, until the calling test ends. On Jest, Babel transforms `import`. */
export function projectOf(chapter: string, host: Host, more: Files = {}, options: ProjectOptions = {}): Project {
  const files = Object.entries(sourcesOf(chapter)).map(([name, text]) => [name, { raw: pasted(text, host) }])
  const plugin = '@babel/plugin-transform-modules-commonjs'
  return host.project(
    { 'babel.config.json': JSON.stringify({ plugins: [plugin] }), ...Object.fromEntries(files), ...more },
    {
      packages: [plugin],
      packageJson: { scripts: { test: host.name } },
      ...options,
      hostConfig: { transform: undefined, ...options.hostConfig },
    },
  )
}

/** Applies a `diff` block. Its first line names the file, and a line of `…` parts its hunks. */
export function patched(source: string, diff: string): string {
  const hunks = diff.slice(diff.indexOf('\n') + 1).split(/^ …\n/m)
  return hunks.reduce((text, hunk) => {
    const [before, after] = [/^\+.*\n/gm, /^-.*\n/gm].map((other) => hunk.replace(other, '').replace(/^[ +-]/gm, ''))
    if (!text.includes(before)) throw new Error(`The file does not have:\n${before}`)
    return text.replace(before, () => after)
  }, source)
}
