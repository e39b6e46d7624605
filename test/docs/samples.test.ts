import { describe, expect, it } from 'vitest'
import { FULL_MATRIX, forEachHost, forOneHost, type Host, hosts } from '../harness/index.ts'
import {
  type Block,
  blocksOf,
  brokenShop,
  CHAPTERS,
  isHostConfig,
  isTest,
  pasted,
  patched,
  projectOf,
  read,
  sourcesOf,
} from './pages.ts'

interface Command {
  line: string
  /** What it must print, where a first line of `…` stands for anything. Otherwise it must pass. */
  output?: string
}

const LANGUAGES = ['js', 'ts', 'json', 'jsonc', 'diff', 'sh', 'yaml', 'console', 'mermaid', 'text']
const SHARD = /\$\{\{ matrix\.shard \}\}/g

function commandsOf({ language, text }: Block): Command[] {
  if (language === 'console') {
    const [first, ...rest] = text.split('\n')
    return [{ line: first.replace(/^\$ /, ''), output: rest.join('\n') }]
  }
  if (language === 'sh') return text.match(/.+/g)?.map((line) => ({ line })) ?? []
  if (language !== 'yaml') return []
  const shards: number[] = JSON.parse(/shard: (.*)/.exec(text)?.[1] ?? '[]')
  const lines = text.replace(/\n +(?=--)/g, ' ').match(/npx .*/g) ?? []
  return lines.flatMap((line) =>
    line.match(SHARD) ? shards.map((shard) => ({ line: line.replace(SHARD, String(shard)) })) : { line },
  )
}

/**
 * A line that names no host is tried on one, which depends on its place, or with `FULL_MATRIX` on all. Columns come from the
 * host's source map, and the manual shows Vitest's.
 */
function isFor(host: Host, { line, output = '' }: Command, index: number): boolean {
  const named = /\bnpx (vitest|jest)\b/.exec(line)?.[1]
  if (named) return named === host.name
  if (/\.[jt]s:\d+:\d+/.test(output)) return host.name === 'vitest'
  return FULL_MATRIX || /aftertaste (init|--save-timings)/.test(line) || hosts[index % hosts.length] === host
}

describe.each(CHAPTERS)('%s', (chapter) => {
  const blocks = blocksOf(chapter)
  const samples = blocksOf(chapter, 'js', 'ts')

  it('has no block that would go unchecked', () => {
    expect(read(chapter).split('```')).toHaveLength(2 * blocks.length + 1)
    expect(blocks.filter(({ language }) => !LANGUAGES.includes(language))).toEqual([])
    expect(blocksOf(chapter, 'js', 'ts', 'jsonc', 'diff').filter(({ file }) => !file)).toEqual([])
  })

  const isTutorial = blocks.some(({ language }) => language === 'diff')
  const configs = blocksOf(chapter, 'json').slice(1)
  if (samples.some(isTest) && !isTutorial) {
    ;(chapter === 'README.md' ? forEachHost : forOneHost)('has tests that pass', async (host) => {
      const project = projectOf(chapter, host)
      for (const config of [undefined, ...configs]) {
        if (config) project.write({ 'aftertaste.json': config.text })
        const run = await project.run({ workers: 2 })
        expect(run.exitCode, run.output).toBe(0)
        for (const { file = '', text } of samples.filter(isTest)) {
          const outcome = text.includes('required: true') ? 'skipped' : 'passed'
          expect(new Set(Object.values(run.file(file).outcomes))).toEqual(new Set([outcome]))
        }
      }
    })
  }

  for (const [index, { file = '', text }] of samples.filter(isHostConfig).entries()) {
    forEachHost(
      `brings aftertaste in with config ${index + 1}`,
      async (host) => {
        const run = await projectOf(chapter, host, { [file]: { raw: text }, ...brokenShop(host) }).run()
        expect(Object.values(run.outcomes), run.output).toEqual(['passed', 'failed', 'blocked', 'passed'])
        if (text.includes('onStatus')) expect(run.stdout).toContain('checkout > refunds done')
      },
      file.startsWith('vitest') ? 'vitest' : 'jest',
    )
  }

  const commands = new Map(blocks.map((block) => [block, commandsOf(block)]))
  const all = [...commands.values()].flat()
  for (const host of process.platform === 'win32' ? [] : hosts) {
    const own = all.filter((command, index) => isTutorial || isFor(host, command, index + CHAPTERS.indexOf(chapter)))
    if (own.length === 0) continue
    it(`has commands that work (${host.label})`, { timeout: 0 }, async () => {
      const startsBare = all.some(({ line }) => line.includes('aftertaste init'))
      const project = projectOf(chapter, host, {}, { setup: startsBare ? 'none' : 'line' })
      const sources = sourcesOf(chapter)
      for (const [{ language, text, file = '' }, lines] of commands) {
        if (language === 'json') project.write({ 'aftertaste.json': text })
        if (language === 'diff') {
          sources[file] = patched(sources[file], text)
          project.write({ [file]: { raw: pasted(sources[file], host) } })
        }
        for (const { line, output } of lines.filter((command) => own.includes(command))) {
          const run = await project.shell(line)
          if (output === undefined) expect(run.exitCode, `${line}\n${run.output}`).toBe(0)
          else if (output.startsWith('…\n')) expect(run.output, line).toContain(output.slice(2))
          else expect(run.output, line).toBe(output)
        }
      }
    })
  }
})
