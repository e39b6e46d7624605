import { AftertasteError } from '@aftertaste/core/util'
import type { RpcClient } from '../rpc/client.ts'
import { Programs } from './programs.ts'
import { RealTerminal } from './real.ts'
import { StandIn } from './stand-in.ts'
import type { Device, Loan, Terminal } from './types.ts'

/** Borrows the terminal for one test. With no `client` the run has no terminal, and the test gets a stand-in. */
export async function borrow(client: RpcClient | undefined): Promise<Loan> {
  if (!client) return loanOf(new StandIn(), async () => {})
  await client.ask('takeTerminal')
  const giveBack = (): Promise<unknown> => client.ask('returnTerminal').catch(() => {})
  try {
    return loanOf(new RealTerminal(), giveBack)
  } catch (error) {
    await giveBack()
    throw error
  }
}

function loanOf(device: Device, giveBack: () => Promise<unknown>): Loan {
  const { interactive, input, output } = device
  const programs = new Programs()
  let isOver = false
  const spawn: Terminal['spawn'] = (command, args = [], options) =>
    new Promise((resolve) => {
      if (isOver) throw new AftertasteError('spawn was called after its test had ended. Await it inside the test.')
      if (typeof command !== 'string' || !Array.isArray(args)) {
        throw new AftertasteError("spawn takes a program and an array of arguments, as in spawn('less', ['log.txt']).")
      }
      device.attach((connection) => {
        const { child, ended } = programs.start(command, args, { cwd: options?.cwd, env: options?.env, ...connection })
        resolve(ended)
        return child
      })
    })
  return {
    terminal: { interactive, input, output, spawn },
    async end() {
      isOver = true
      await programs.killAll()
      await device.close().catch(() => {})
      await giveBack()
    },
  }
}
