import { type ChildProcess, spawn } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { Readable, Writable } from 'node:stream'
import { ReadStream, WriteStream } from 'node:tty'
import type { Channel } from '../channel.ts'
import type { Loan, Terminal } from './types.ts'

const [INPUT, OUTPUT] = process.platform === 'win32' ? ['\\\\.\\CONIN$', '\\\\.\\CONOUT$'] : ['/dev/tty', '/dev/tty']

/** With no channel the run has no terminal, and the test gets one that nobody types into. */
export async function borrow(channel: Channel | undefined): Promise<Loan> {
  if (!channel) return loanOf(false, standIns(), () => ['ignore', 'ignore', 'ignore'])
  await channel.ask('takeTerminal')
  const giveBack = (): Promise<unknown> => channel.ask('returnTerminal').catch(() => {})
  try {
    const streams = { input: new ReadStream(openSync(INPUT, 'r+')), output: new WriteStream(openSync(OUTPUT, 'r+')) }
    const loan = loanOf(true, streams, () => [INPUT, OUTPUT, OUTPUT].map((path) => openSync(path, 'r+')))
    return {
      ...loan,
      end: () =>
        loan
          .end()
          .then(giveBack)
          .then(() => {}),
    }
  } catch (error) {
    await giveBack()
    throw error
  }
}

function standIns(): Pick<Terminal, 'input' | 'output'> {
  const input = Object.assign(Readable.from([]), { isTTY: false, isRaw: false, setRawMode: () => input })
  const output = Object.assign(new Writable({ write: (_chunk, _encoding, done) => done() }), { isTTY: false })
  return { input, output } as unknown as Pick<Terminal, 'input' | 'output'>
}

function loanOf(
  interactive: boolean,
  streams: Pick<Terminal, 'input' | 'output'>,
  stdio: () => (number | 'ignore')[],
): Loan {
  const children = new Map<ChildProcess, Promise<unknown>>()
  const run: Terminal['spawn'] = (command, args = [], options) => {
    const files = stdio()
    const child = spawn(command, args, { cwd: options?.cwd, env: options?.env, stdio: files })
    for (const file of files) if (file !== 'ignore') closeSync(file)
    const ended: ReturnType<Terminal['spawn']> = new Promise((resolve, reject) => {
      child.on('error', reject).on('exit', (code, signal) => resolve({ code, signal }))
    })
    children.set(child, ended)
    return ended
  }
  return {
    terminal: { interactive, ...streams, spawn: run },
    async end() {
      for (const child of children.keys()) child.kill('SIGKILL')
      await Promise.allSettled(children.values())
      if (streams.input.isRaw) streams.input.setRawMode(false)
      streams.input.destroy()
      streams.output.destroy()
    },
  }
}
