import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parsePattern } from '@aftertaste/core/pattern/index'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Reader } from '../src/reading/index.ts'
import { Sieve } from '../src/suite/sieve.ts'
import { load, patternsFor, program, unknowns } from './reading-programs.ts'
import { project } from './reading-project.ts'

function whyKept({ root, path, file }, pattern, setUp = []) {
  const reader = new Reader({ host: 'vitest', root })
  const suiteFile = { path, file, project: '', filter: {}, setUp: setUp.map((name) => join(root, name)) }
  const why = new Sieve(reader, [parsePattern(pattern)]).whyKept(suiteFile)
  reader.save()
  return why
}

it.each(['vitest', 'jest'])('selecting among the kept files equals selecting among all in %s', (host) => {
  const counts = { selected: 0, ruledOut: 0 }
  const property = fc.property(fc.array(program, { minLength: 4, maxLength: 4 }), unknowns, (sources, u) => {
    const { root } = project(Object.fromEntries(sources.map((source, index) => [`${index}.test.ts`, source])))
    const files = sources.map((source, index) => ({
      file: `${index}.test.ts`,
      path: join(root, `${index}.test.ts`),
      tests: load(source, u, host).map((path, at) => ({ path: path.split('/'), position: at + 1 })),
    }))
    const cold = new Reader({ host, root })
    for (const file of files) cold.sketch(file)
    cold.save()
    const warm = new Reader({ host, root })
    const texts = files.flatMap(({ tests }) => tests.slice(-3)).flatMap((test) => patternsFor(test.path, test.position))
    for (const pattern of texts.map((text) => parsePattern(text))) {
      const sieve = new Sieve(warm, [pattern])
      const select = (among) => among.flatMap(({ tests }) => tests.filter((test) => pattern.matches(test)))
      const kept = files.filter((file) => sieve.keeps(file))
      expect(select(kept), pattern.text).toEqual(select(files))
      counts.selected += select(kept).length
      counts.ruledOut += files.length - kept.length
    }
  })
  fc.assert(property, { seed: 6, numRuns: 80 })
  expect(counts.selected).toBeGreaterThan(500)
  expect(counts.ruledOut).toBeGreaterThan(500)
})

describe('a file is kept', () => {
  it.each([
    ['const a = 1', 'shows no test'],
    ["if (import.meta.vitest) it('a', () => {})", 'in-source tests'],
    ["import { run } from 'foo'; run()", 'it calls run() of the package foo at line 1'],
    ["it('wan' + process.env.A, () => {})", 'the name "wan…" is only partly known'],
  ])('for %s', (source, why) => expect(whyKept(project(source), '$1 == "wanted"')).toContain(why))

  const withSetUp = (setUp, pattern = 'wanted') => {
    const files = { 'a.test.ts': "import { name } from './name'; it(name, () => {})", 'setup.ts': setUp }
    return whyKept(project({ ...files, 'name.ts': "export const name = 'a'", 'other.ts': '' }), pattern, ['setup.ts'])
  }

  it.each([
    "it('wanted', () => {})",
    "import { install } from 'foo'; install()",
    'globalThis.it = () => {}',
    'test = () => {}',
    'it.each = () => {}',
    "vi.stubGlobal('describe', () => {})",
    "Object.defineProperty(globalThis, 'it', { value: () => {} })",
    "vi.mock('vitest', () => ({}))",
    "vi.mock('./name', () => ({ name: 'wanted' }))",
  ])('for the setup file %s', (setUp) => expect(withSetUp(setUp)).toContain('the setup file setup.ts'))

  it('if a setup file moves its positions', () => {
    expect(withSetUp("it('b', () => {})", '$1 == "a" && FNR == 2')).toBeDefined()
  })

  it.each([
    "import 'foo'; beforeEach(() => {})",
    "it('has no leak', () => {})",
    "Object.defineProperty(window, 'matchMedia', { value: () => {} })",
    "vi.mock('./other')",
  ])('but not for the setup file %s', (setUp) => expect(withSetUp(setUp)).toBeUndefined())
})

describe('the cache', () => {
  const FILES = {
    'a.test.ts': "import { name } from './names'; it(name, () => {})",
    'names/index.ts': "export { name } from '../deep'",
    'deep.ts': "export const name = 'before'",
  }
  const WANTED = "export const name = 'wanted'"
  const cacheOf = ({ root }) => {
    const folder = join(root, 'node_modules/.cache/aftertaste')
    return join(folder, readdirSync(folder)[0])
  }
  const warmed = () => {
    const made = project({ ...FILES, 'package.json': '{}' })
    expect(whyKept(made, 'wanted')).toBeUndefined()
    return made
  }

  it.each([
    ['the file changes', 'a.test.ts', "it('wanted', () => {})"],
    ['a helper of a helper changes', 'deep.ts', WANTED],
    ['a new file takes over an import', 'names.ts', WANTED],
  ])('is outdated when %s', (_, name, text) => {
    const made = warmed()
    writeFileSync(join(made.root, name), text)
    expect(whyKept(made, 'wanted')).toBe('"wanted" may match')
  })

  it('is outdated when an import starts to resolve', () => {
    const made = project({ 'a.test.ts': FILES['a.test.ts'], 'package.json': '{}' })
    expect(whyKept(made, 'other')).toContain('imports ./names')
    writeFileSync(join(made.root, 'names.ts'), WANTED)
    expect(whyKept(made, 'other')).toBeUndefined()
  })

  it('is not written again if nothing has changed', () => {
    const made = warmed()
    const { ino } = statSync(cacheOf(made))
    expect(whyKept(made, 'before')).toBeDefined()
    expect(statSync(cacheOf(made)).ino).toBe(ino)
  })

  it.each([
    ['is cut short', (text) => text.slice(0, -20)],
    ['is empty', () => ''],
    ['has a name changed', (text) => text.replace('before', 'wanted')],
    ['is from another version', (text) => `0${text}`],
  ])('is replaced if it %s', (_, damage) => {
    const made = warmed()
    const sound = readFileSync(cacheOf(made), 'utf8')
    writeFileSync(cacheOf(made), damage(sound))
    expect(whyKept(made, 'wanted')).toBeUndefined()
    expect(readFileSync(cacheOf(made), 'utf8')).toBe(sound)
  })

  it('is done without if it cannot be written', () => {
    const made = project({ ...FILES, 'package.json': '{}', 'node_modules/.cache': '' })
    expect(whyKept(made, 'before')).toBeDefined()
  })
})
