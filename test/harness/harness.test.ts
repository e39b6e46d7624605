import { existsSync } from 'node:fs'
import { expect } from 'vitest'
import { forEachHost, sharedRun } from './index.ts'
import { leftovers } from './leftovers.ts'

sharedRun('the harness', { setup: 'none' }, ({ scenario, add }) => {
  scenario(
    'reads outcomes and the trace',
    `describe('cart', () => {
      it('opens', () => trace('opens'))
      it('opens', () => boom('down'))
      it.skip('pays', () => trace('pays'))
    })`,
    (file) => {
      expect(file.outcomes).toEqual({ 'cart.opens': 'passed', 'cart.opens #2': 'failed', 'cart.pays': 'skipped' })
      expect(file.failures).toEqual({ 'cart.opens #2': expect.stringContaining('down') })
      expect(file.trace).toEqual(['opens'])
    },
  )

  add({ 'helper.ts': `export function declare(name) { it(name, () => trace(name)) }` })
  scenario(
    'lets a file import a helper',
    `import { declare } from './helper.ts'
    declare('helped')`,
    (file) => expect(file.trace).toEqual(['helped']),
  )

  scenario(
    'keeps the environment of the outer run out',
    `it('looks', () => trace(process.env.TEST_OUTER_RUN ?? 'unset'))`,
    (file) => expect(file.trace).toEqual(['unset']),
  )
})

process.env.TEST_OUTER_RUN = 'set'

forEachHost('tests in two workers can meet, and a started run can be signalled', async (host) => {
  const project = host.project(
    {
      'a.test.ts': `it('a', async () => { await meet('here'); trace('met'); await forever() }, 60_000)`,
      'b.test.ts': `it('b', () => meet('here'), 60_000)`,
    },
    { setup: 'none' },
  )
  const started = project.start({ workers: 2 })
  await started.traced('met')
  started.kill('SIGKILL', 'group')
  expect(await started.done).toMatchObject({ signal: 'SIGKILL', trace: ['met'] })
})

forEachHost('a run past its deadline is killed, and its project can be removed', async (host) => {
  const project = host.project({ 'a.test.ts': `it('hangs', () => forever(), 60_000)` }, { setup: 'none' })
  await expect(project.run({ deadline: 300 })).rejects.toThrow('Killed after 300 ms')
  await project.remove()
  expect(existsSync(project.root)).toBe(false)
})

forEachHost(
  'a live process and its socket count as left behind',
  async (host) => {
    const project = host.project(
      {
        'a.test.ts': `
        import { createServer } from 'node:net'
        it('listens', async () => {
          createServer().listen(process.env.TMPDIR + '/own.sock', () => trace('listening'))
          await forever()
        }, 60_000)`,
      },
      { setup: 'none' },
    )
    const started = project.start()
    await started.traced('listening')
    expect(await project.leftovers(0)).toEqual(
      expect.arrayContaining([expect.stringMatching(/^process /), 'socket own.sock']),
    )
    started.kill('SIGKILL', 'group')
    await started.done
    expect(await project.leftovers(0)).toContain('socket own.sock')
  },
  'jest',
)

forEachHost(
  'a process that was found left behind ends with its project',
  async (host) => {
    const source = `
      import { spawn } from 'node:child_process'
      it('strays', () => spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)'], { stdio: 'ignore' }).unref())`
    const project = host.project({ 'a.test.ts': source }, { setup: 'none' })
    const started = project.start()
    await started.done
    expect(await project.leftovers(0)).toEqual([expect.stringMatching(/^process /)])
    await project.remove()
    expect(await leftovers(import.meta.dirname, [started.pid], 5000)).toEqual([])
  },
  'jest',
)
