import { describe, expect, it } from 'vitest'
import { FULL_MATRIX, forEachHost, type Host, hosts } from '../harness/index.ts'
import { blocksOf, isHostConfig, PAGES, projectOf, read } from './pages.ts'

interface Command {
  line: string
  /** What it must print. Otherwise it must pass. */
  output?: string
}

const LANGUAGES = ['js', 'json', 'sh', 'yaml', 'console', 'ts', 'mermaid', 'text']
const SHARD = /\$\{\{ matrix\.shard \}\}/g

function commandsOf(page: string): Command[] {
  return blocksOf(page, 'sh', 'yaml', 'console').flatMap(({ language, text }): Command[] => {
    if (language === 'console') {
      const [first, ...rest] = text.split('\n')
      return [{ line: first.replace(/^\$ /, ''), output: rest.join('\n') }]
    }
    if (language === 'sh') return text.match(/^(?!npm install ).+/gm)?.map((line) => ({ line })) ?? []
    const shards: number[] = JSON.parse(/shard: (.*)/.exec(text)?.[1] ?? '[]')
    const lines = text.replace(/\n +(?=--)/g, ' ').match(/npx .*/g) ?? []
    return lines.flatMap((line) =>
      line.match(SHARD) ? shards.map((shard) => ({ line: line.replace(SHARD, String(shard)) })) : { line },
    )
  })
}

/** A line that names no host is tried on one, which depends on its place, or with `FULL_MATRIX` on all. */
function isFor(host: Host, { line }: Command, index: number): boolean {
  const named = /\bnpx (vitest|jest)\b/.exec(line)?.[1]
  if (named) return named === host.name
  return FULL_MATRIX || /aftertaste (init|--save-timings)/.test(line) || hosts[index % hosts.length] === host
}

/** The manual gives the column where a call starts, as Jest does. Vitest gives that of its parenthesis. */
function atParentheses(output: string): string {
  return output.replace(/(?<=through (\w+)\(.* at \S+:\d+:)\d+$/gm, (column, name) => `${Number(column) + name.length}`)
}

describe.each(PAGES)('%s', (page) => {
  const samples = blocksOf(page, 'js')
  const commands = commandsOf(page)

  it('has no block that would go unchecked', () => {
    const blocks = blocksOf(page)
    expect(read(page).split('```')).toHaveLength(2 * blocks.length + 1)
    expect(blocks.filter(({ language }) => !LANGUAGES.includes(language))).toEqual([])
    expect(blocksOf(page, 'js', 'ts').filter(({ file }) => !file)).toEqual([])
  })

  const tests = samples.flatMap(({ file = '' }) => (file.includes('.test.') ? file : []))
  if (tests.length > 0) {
    forEachHost('has tests that pass', async (host) => {
      const run = await projectOf(page, host).run({ workers: 2 })
      expect(run.exitCode, run.output).toBe(0)
      for (const file of tests) {
        const needsTerminal = samples.some((each) => each.file === file && each.text.includes('required: true'))
        expect(new Set(Object.values(run.file(file).outcomes))).toEqual(new Set([needsTerminal ? 'skipped' : 'passed']))
      }
    })
  }

  for (const [index, { file = '', text }] of samples.filter(isHostConfig).entries()) {
    forEachHost(
      `brings aftertaste in with config ${index + 1}`,
      async (host) => {
        const run = await projectOf(page, host, { [file]: { raw: text } }).run({ env: { APP_BREAKS: 'order' } })
        expect(Object.values(run.outcomes), run.output).toEqual(['passed', 'failed', 'blocked', 'passed'])
        if (text.includes('onStatus')) expect(run.stdout).toContain('checkout > refunds done')
      },
      file.startsWith('vitest') ? 'vitest' : 'jest',
    )
  }

  for (const host of process.platform === 'win32' ? [] : hosts) {
    const own = commands.filter((command, index) => isFor(host, command, index + PAGES.indexOf(page)))
    if (own.length === 0) continue
    it(`has commands that work (${host.label})`, { timeout: 0 }, async () => {
      const startsBare = commands.some(({ line }) => line.includes('aftertaste init'))
      const project = projectOf(page, host, {}, { setup: startsBare ? 'none' : 'line' })
      for (const { line, output } of own) {
        const run = await project.shell(line)
        if (output === undefined) expect(run.exitCode, `${line}\n${run.output}`).toBe(0)
        else expect(run.output, line).toBe(host.pick({ jest: output, vitest: atParentheses(output) }))
      }
    })
  }
})
