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

/** Pages whose commands need more than the README's file. */
const BUILDS_ON: Record<string, string[]> = { 'docs/ci.md': ['docs/across-files.md'] }

const APP = readFileSync(join(import.meta.dirname, 'app.cjs'), 'utf8')
const APP_NAMES = Array.from(APP.matchAll(/^exports\.(\w+) =/gm), ([, name]) => name)

export const read = (page: string): string => readFileSync(join(CHECKOUT, page), 'utf8').replaceAll('\r\n', '\n')

export function blocksOf(page: string, ...languages: string[]): Block[] {
  return [...read(page).matchAll(/^```(\w*)\n(.*?)^```/gms)]
    .map(([, language, text]) => ({ language, text, file: /^\/\/ (\S+\.\w+)\n/.exec(text)?.[1] }))
    .filter(({ language }) => languages.length === 0 || languages.includes(language))
}

export const isHostConfig = ({ file }: Block): boolean => /^(?:vitest|jest)\.config\./.test(file ?? '')

/** The files of a page and of those that it builds on, with their config, until the calling test ends. */
export function projectOf(page: string, host: Host, more: Files = {}, options: ProjectOptions = {}): Project {
  const pages = ['README.md', ...(BUILDS_ON[page] ?? []), page]
  const samples = pages.flatMap((each) => blocksOf(each, 'js')).filter((block) => !isHostConfig(block))
  const configs = pages.flatMap((each) => blocksOf(each, 'json')).map(({ text }) => JSON.parse(text).aftertaste)
  return host.project(
    {
      'node_modules/app/package.json': '{}',
      'node_modules/app/index.js': { raw: APP },
      ...Object.fromEntries(samples.map(({ file, text }) => [file, withApp(text)])),
      ...more,
    },
    {
      packageJson: { scripts: { test: host.name }, aftertaste: Object.assign({}, ...configs) },
      ...options,
    },
  )
}

/** On the first line, so that line numbers are kept. */
function withApp(text: string): string {
  const used = APP_NAMES.filter((name) => new RegExp(`\\b${name}\\b`).test(text.slice(text.indexOf('\n'))))
  return used.length > 0 ? `import { ${used.join(', ')} } from 'app'; ${text}` : text
}
