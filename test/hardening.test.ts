import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, statSync } from 'node:fs'
import { connect } from 'node:net'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { listen } from '@aftertaste/coordinator/rpc/server'
import { PatternError } from '@aftertaste/core/pattern/error'
import { parsePattern, printPattern } from '@aftertaste/core/pattern/pattern'
import { Decoder, encode } from '@aftertaste/core/protocol/codec'
import { RpcClient } from '@aftertaste/runtime/rpc/client'
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { CHECKOUT } from './harness/hosts.ts'

/** `FUZZ_SECONDS=180` runs each property for that long, on a new seed. */
const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0)
const RUNS = SECONDS ? { numRuns: Infinity, interruptAfterTimeLimit: SECONDS * 1000 } : { seed: 20261221, numRuns: 500 }
const OPTIONS = SECONDS ? { timeout: 0 } : {}

const PIECES = `$ $0 $NF NF FNR 1 007 / \\/ \\ " ' \\u{ \\x ( ) , ! - + == = != < ~ !~ && || ? : substr( match( glob( regex( length tolower( [ { * ** and not “ é \u0301 \ud800 😀 \0 \n`
const patternLike = fc.string({ unit: fc.constantFrom(' ', 'a', ...PIECES.split(' ')), maxLength: 24, size: 'max' })

it('any text is a pattern that prints and evaluates, or a PatternError whose suggestions parse', OPTIONS, () => {
  fc.assert(
    fc.property(patternLike, fc.array(patternLike, { maxLength: 3 }), (text, path) => {
      let pattern: ReturnType<typeof parsePattern>
      try {
        pattern = parsePattern(text)
      } catch (error) {
        if (!(error instanceof PatternError)) throw error
        expect(error.offset).toBeLessThanOrEqual(text.length)
        for (const hint of error.hints) if (hint.pattern !== undefined) parsePattern(hint.pattern)
        return
      }
      expect(parsePattern(printPattern(pattern)).matches({ path })).toBe(pattern.matches({ path }))
    }),
    RUNS,
  )
})

const message = fc.record({
  id: fc.nat(),
  method: fc.string({ unit: 'binary' }),
  args: fc.array(fc.jsonValue({ maxDepth: 2 })),
})

it('the decoder gives back what was sent however it is cut, and refuses what is damaged', OPTIONS, () => {
  const damage = fc.option(
    fc.tuple(fc.nat(), fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('\n', '\nnull\n', '\n[]\n', '"'))),
  )
  fc.assert(
    fc.property(
      fc.array(message, { maxLength: 4 }),
      fc.integer({ min: 1, max: 40 }),
      damage,
      (messages, size, flaw) => {
        const whole = messages.map(encode).join('')
        const at = flaw ? flaw[0] % (whole.length + 1) : 0
        const text = flaw ? whole.slice(0, at) + flaw[1] + whole.slice(at) : whole
        const decoder = new Decoder()
        const chunks = Array.from({ length: Math.ceil(text.length / size) }, (_, index) =>
          text.slice(index * size, (index + 1) * size),
        )
        try {
          const decoded = chunks.flatMap((chunk) => decoder.push(chunk))
          if (!flaw) expect(decoded.map(encode).join('')).toBe(whole)
          for (const each of decoded) expect(Array.isArray(each.args) || typeof each.id === 'number').toBe(true)
        } catch (error) {
          if (!(flaw && error instanceof SyntaxError)) throw error
        }
      },
    ),
    RUNS,
  )
})

it('the decoder refuses a line as soon as it passes the limit', () => {
  const decoder = new Decoder(10)
  expect(decoder.push('x'.repeat(10))).toEqual([])
  expect(() => decoder.push('x')).toThrow('longer than the limit of 10')
})

it('a pattern far past a limit is refused within a small heap', () => {
  const script = `
    const { parsePattern } = await import(${JSON.stringify(pathToFileURL(join(CHECKOUT, 'dist/core.js')))})
    for (const text of ['('.repeat(60_000), '!'.repeat(60_000), '/a/ && '.repeat(2_000_000)]) {
      try { parsePattern(text) } catch (error) { console.log(error.name, /limit/.test(error.message), error.message.length < 1000) }
    }`
  const output = execFileSync(process.execPath, ['--max-old-space-size=64', '--input-type=module', '-e', script], {
    encoding: 'utf8',
  })
  expect(output).toBe('PatternError true true\n'.repeat(3))
})

async function serve() {
  const server = await listen(() => ({ calls: { open: () => 7 }, ended() {} }))
  onTestFinished(server.close)
  return server
}

it.skipIf(process.platform === 'win32')(
  'the socket is in a folder that only its user can enter, until the run ends',
  async () => {
    const server = await serve()
    const { mode, uid } = statSync(dirname(server.address))
    expect({ mode: mode & 0o777, uid }).toEqual({ mode: 0o700, uid: process.getuid() })
    server.close()
    expect(existsSync(dirname(server.address))).toBe(false)
  },
)

it('a connection that sends nonsense is dropped, and others are still served', async () => {
  const { address } = await serve()
  const bad = connect(address).on('error', () => {})
  bad.resume().write('not json\n')
  await once(bad, 'close')
  const good = new RpcClient(address, { file: 'a', project: '' })
  await expect(good.ask('constructor')).rejects.toThrow('no call named constructor')
  expect(await good.open(1)).toBe(7)
})
