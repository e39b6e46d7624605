import { expect } from 'vitest'
import { type Files, FULL_MATRIX, forEachHost, forOneHost, type Project, type Run } from '../harness/index.ts'
import { STACK_FRAME, UNTOUCHED } from './suite.ts'

const SHOP: Files = {
  'db.test.js': `it('migrates', () => trace('migrates'))
    it('is unrelated', () => {})`,
  'shop.test.js': `after({ files: './db.test.js', pattern: 'migrates' }, () => {
      sequentialGroup('cart', () => {
        it('opens', () => trace('opens'))
        describe('adds', () => { it('tea', () => {}); it('jam', () => {}) })
        it('pays', () => {})
      })
    })
    after('AllFinish', 'cart', () => { it('pays nobody', () => {}) })
    it.skip('pays later', () => {})
    after('later', () => { it('pays interest', () => {}) })`,
}

const aftertaste = (project: Project, ...args: string[]): Promise<Run> => project.exec('aftertaste', args)
const linesOf = ({ stdout }: Run): string[] => stdout.trimEnd().split('\n')

forEachHost('list takes patterns, paths and filters, and runs no test', async (host) => {
  const project = host.project(SHOP, UNTOUCHED)
  const plain = await aftertaste(project, 'list', '-p', 'pays')
  expect(plain).toMatchObject({ exitCode: 0, stderr: '', trace: [] })
  expect(linesOf(plain)).toEqual([
    'db.test.js > migrates (pulled in)',
    'shop.test.js > cart > opens (pulled in)',
    'shop.test.js > cart > adds > tea (pulled in)',
    'shop.test.js > cart > adds > jam (pulled in)',
    'shop.test.js > cart > pays',
    'shop.test.js > pays nobody',
  ])
  expect(JSON.parse((await aftertaste(project, 'list', 'shop', '--json', '-t', 'opens')).stdout)).toEqual([
    { project: '', file: 'db.test.js', path: ['migrates'], pulledIn: true },
    { project: '', file: 'shop.test.js', path: ['cart', 'opens'], pulledIn: false },
  ])
})

forOneHost('explain says how the pattern was read, and why each test is there', async (host) => {
  const project = host.project(SHOP)
  const run = await aftertaste(project, 'explain', '-p', '$NF~/pays/')
  expect(run).toMatchObject({ exitCode: 0, stderr: '', trace: [] })
  const paragraphs = run.stdout.replace(/(\.js:\d+):\d+/g, '$1').split('\n\n')
  const migration = 'through after({"files":"./db.test.js","pattern":"migrates"}) at shop.test.js:1'
  const chain = 'through sequentialGroup("cart") at shop.test.js:2'
  const waitsForMigration = `  waits for migrates (db.test.js) to pass, ${migration}`
  for (const lines of [
    ['Pattern from -p: $NF~/pays/', '  read as an expression: $NF ~ /pays/'],
    ['migrates (db.test.js)', `  pulled in by cart > pays (shop.test.js), ${migration}`],
    ['cart > opens (shop.test.js)', `  pulled in by cart > pays, ${chain}`, waitsForMigration],
    [
      'cart > pays (shop.test.js)',
      '  selected, as it matches the pattern',
      `  waits for 2 tests to pass, ${chain}:`,
      '    cart > adds > tea',
      '    cart > adds > jam',
      waitsForMigration,
    ],
    [
      'pays interest (shop.test.js)',
      '  selected, as it matches the pattern',
      '  will be skipped, as every target of after("later") is skipped',
    ],
    ['Matching, but skipped: pays later (shop.test.js)'],
    ['3 tests selected, 4 pulled in.', ''],
  ]) {
    expect(paragraphs).toContain(lines.join('\n'))
  }
  expect(run.stdout).toContain('waits for 4 tests to end, through after("AllFinish", "cart") at shop.test.js:8')

  const alone = await aftertaste(project, 'explain', '-p', 'opens', '--no-deps')
  expect(alone.stdout).toContain('with --no-deps, runs without migrates (db.test.js), through after(')
})

forEachHost('stdout holds all of the list and nothing else', async (host) => {
  const project = host.project({
    'noisy.test.js': `import { writeSync } from 'node:fs'
      console.log('logged'); process.stdout.write('written\\n'); writeSync(1, 'to the descriptor\\n')
      it('a\\n\\u001b[31mb', () => {})
      for (let index = 0; index < 3000; index++) it('x'.repeat(200) + index, () => {})`,
  })
  const lines = linesOf(await aftertaste(project, 'list'))
  expect(lines).toHaveLength(3001)
  expect([lines[0], lines.at(-1)]).toEqual(['noisy.test.js > a␊␛[31mb', `noisy.test.js > ${'x'.repeat(200)}2999`])
  expect(await project.leftovers()).toEqual([])
})

forEachHost('what would fail a run goes to stderr', async (host) => {
  const project = host.project(
    {
      'throws.test.js': `throw new Error('no database')`,
      'behind.test.js': `after({ files: 'throws.test.js' }, () => { it('waits', () => {}) })`,
      'typo.test.js': `it('cart', () => {}); after('crat', () => { it('pays', () => {}) })`,
      'far.test.js': `after({ files: 'nowhere/**' }, () => { it('far', () => {}) })`,
      'a.test.js': `after({ files: 'b.test.js' }, () => { it('a', () => {}) })`,
      'b.test.js': `after({ files: 'a.test.js' }, () => { it('b', () => {}) })`,
    },
    { config: { rules: [{ tests: { files: 'e2e/**' }, sequential: 'AllSucceed' }] } },
  )
  const run = await aftertaste(project, 'list', '--json')
  expect(run).toMatchObject({ exitCode: 1, stdout: '' })
  expect(run.stderr).toMatch(/throws\.test\.js:\n[\s\S]*no database/)
  expect(run.stderr).toContain('The target of after("crat") matches no test')
  expect(run.stderr).toContain('The target of after({"files":"nowhere/**"}) matches no test file')
  expect(run.stderr).toContain('Test dependencies have cycles')
  expect(run.stderr).toContain('rules[0].tests, {"files":"e2e/**"}, matches no test')
  expect(run.stderr).not.toContain('behind.test.js:')
  expect(run.stderr).not.toContain('node_modules')
})

forEachHost('selecting nothing fails, unless that is allowed', async (host) => {
  const project = host.project({ 'a.test.js': `it('pays', () => {})` })
  const run = await aftertaste(project, 'explain', '-p', 'Pays')
  expect(run).toMatchObject({ exitCode: 1, stdout: 'Pattern from -p: Pays\n  read as plain text: /Pays/\n' })
  expect(run.stderr).toContain('The pattern selects none of the 1 test')
  expect(run.stderr).not.toMatch(STACK_FRAME)
  for (const args of [['no-such-file'], ...(FULL_MATRIX ? [['-p', 'Pays']] : [])]) {
    const allowed = await aftertaste(project, 'list', '--json', ...args, '--passWithNoTests')
    expect(allowed).toMatchObject({ exitCode: 0, stdout: '[]\n' })
  }
  for (const [arg, message] of [
    ['no-such-file', 'it found no test file'],
    ['--watch', 'Leave out --watch'],
  ] as const) {
    const refused = await aftertaste(project, 'list', arg)
    expect(refused).toMatchObject({ exitCode: 1, stdout: '', stderr: expect.stringContaining(message) })
  }
})

forOneHost('list, explain and graph show clean-ups, sequences, locks and tests that run alone', async (host) => {
  const files = {
    'db.test.js': `runAlone(() => { it('migrates', () => {}) })`,
    'api.test.js': `withLock({ name: 'settings', shared: true }, () => { it('reads', () => {}) })`,
    'drop.test.js': `after('CleanUp', { files: './db.test.js', name: 'migrates' }, () => { it('drops', () => {}) })`,
  }
  const rules = [{ sequence: ['db.test.js', 'api.test.js'] }, { tests: { files: 'drop*' }, lock: 'db' }]
  const project = host.project(files, { config: { rules } })
  const show = (...args) => aftertaste(project, ...args, '-p', 'reads')
  expect(linesOf(await show('list'))).toEqual([
    'db.test.js > migrates (pulled in, alone)',
    'api.test.js > reads (shared lock settings)',
    'drop.test.js > drops (pulled in, clean-up, lock db)',
  ])
  expect(linesOf(await show('explain'))).toEqual(
    expect.arrayContaining([
      '  pulled in by reads (api.test.js), through rules[0].sequence[1]',
      '  runs alone',
      '  shares the lock settings with its other shared holders',
      expect.stringMatching(/^ {2}pulled in to clean up after migrates \(db.test.js\), through after\("CleanUp"/),
      '  also waits for reads (api.test.js) to end, for depending on its set-up',
      '  holds the lock db',
    ]),
  )
  const { stdout } = await show('graph')
  for (const part of ['n1["reads<br>(shared lock settings)"]', 'n5["drops<br>(clean-up, lock db)"]', 'n1 -.-> n5'])
    expect(stdout).toContain(part)
})
