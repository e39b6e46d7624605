import { createRequire } from 'node:module'
import { expect } from 'vitest'
import { forEachHost } from '../harness/index.ts'

const EVENTS = `
  export default class {
    events = []
    onTestCaseResult(test) { this.events.push(test.name + ' ' + test.result().state) }
    onTestSuiteResult(suite) { this.events.push(suite.name + ' ' + suite.state()) }
    onTestModuleEnd(module) { this.events.push(module.moduleId?.split('/').pop() + ' ' + module.state()) }
    onTestRunEnd() { console.log('events ' + JSON.stringify(this.events.sort())) }
  }`

const SNAPSHOTS =
  '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html\n\nexports[`api > deep > lists 1`] = `1`;\n'

forEachHost(
  'a file or suite that is wholly blocked counts as skipped, and JUnit has the reasons',
  async (host) => {
    const project = host.project({
      'events.mjs': EVENTS,
      'db.test.ts': `
        sequentialGroup('db', () => {
          it('migrates <all>', () => { throw new Error('down') })
          describe('seeds', () => { it('users', () => {}) })
        })
        describe('mixed', () => {
          it('is free', () => {})
          after('migrates', () => { it('is held', () => {}) })
        })`,
      'api.test.ts': `
        after({ files: 'db.test.ts', pattern: 'migrates' }, () => {
          beforeAll(() => trace('hook'))
          describe('api', () => {
            describe('deep', () => { it('lists', () => expect(1).toMatchSnapshot()) })
            it.skip('is off', () => {})
          })
        })`,
      '__snapshots__/api.test.ts.snap': SNAPSHOTS,
    })
    const reporters = ['verbose', 'junit', 'github-actions', './events.mjs'].map((name) => `--reporter=${name}`)
    const run = await project.exec('vitest', ['run', ...reporters, '--outputFile.junit=junit.xml', '-u'])

    expect(JSON.parse(/^events (.+)$/m.exec(run.stdout)[1])).toEqual([
      'api skipped',
      'api.test.ts skipped',
      'db failed',
      'db.test.ts failed',
      'deep skipped',
      'is free passed',
      'is held skipped',
      'is off skipped',
      'lists skipped',
      'migrates <all> failed',
      'mixed passed',
      'seeds skipped',
      'users skipped',
    ])
    expect(run.stdout).toMatch(
      /Test Files +1 failed \| 1 skipped \(2\)\n +Tests +1 failed \| 1 passed \| 4 skipped \(6\)/,
    )
    expect(run.stdout).toMatch(/deep > lists.*\[blocked by db > migrates <all> \(db\.test\.ts\)\]/)
    expect(run.stdout.match(/blocked by/g)).toHaveLength(3)
    expect(run.output).not.toContain('::notice')
    expect(run.trace).toEqual([])
    expect(project.read('__snapshots__/api.test.ts.snap')).toBe(SNAPSHOTS)

    const junit = project.read('junit.xml')
    expect(junit).toMatch(/<testsuite name="api.test.ts"[^>]* tests="2" failures="0" errors="0" skipped="2"/)
    expect(junit.match(/<property name="aftertaste" value="blocked by db &gt; migrates &lt;all&gt;/g)).toHaveLength(3)
  },
  'vitest',
)

forEachHost(
  'jest-junit shows each reason as the message of <skipped>',
  async (host) => {
    const reporter = [createRequire(import.meta.url).resolve('jest-junit'), { includeConsoleOutput: 'true' }]
    const project = host.project(
      {
        'a.test.ts': `
          it.skip('is off', () => {})
          it.todo('is to do')
          it('logs', () => console.log('<skipped/>'))`,
        'b.test.ts': `
          it.skip('is off too', () => {})
          sequentialGroup('db', () => {
            it('migrates "<all>" & $1', () => { throw new Error('down') })
            it('seeds', () => {})
          })`,
      },
      { hostConfig: { reporters: ['default', reporter] }, packageJson: { 'jest-junit': { outputName: 'out.xml' } } },
    )
    const run = await project.run()
    const skipped = [...project.read('out.xml').matchAll(/ name="([^"]*)"[^>]*>\s*(<skipped.*)/g)]
    expect(Object.fromEntries(skipped.map(([, name, element]) => [name.trim(), element]))).toEqual({
      'is off': '<skipped/>',
      'is off too': '<skipped/>',
      'db seeds': '<skipped message="blocked by db &#62; migrates &#34;&#60;all&#62;&#34; &#38; $1"/>',
    })
    expect(run.reasons).toEqual({ 'db.seeds': 'blocked by db > migrates "<all>" & $1' })
  },
  'jest',
)
