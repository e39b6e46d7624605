import { AftertasteError, isRecord, show } from '@aftertaste/core/util'
import { siteOf } from '../collect/bridge.ts'
import type { Terminal } from '../terminal/types.ts'
import { checkSynchronous, takeBody } from './arguments.ts'
import { Call } from './call.ts'

/**
 * Each test declared in `body` has the user's terminal to itself while it runs. With `required`, the tests are skipped
 * if the run has no terminal.
 */
export function withTerminal(body: (terminal: () => Terminal) => void): void
export function withTerminal(options: { required?: boolean }, body: (terminal: () => Terminal) => void): void
export function withTerminal(...args: unknown[]): void {
  const call = new Call('withTerminal', withTerminal)
  const body = takeBody(call, args, '[options,] body', 0, 1)
  const [options = {}] = args
  if (!isRecord(options)) throw call.error(`takes { required: true } before its body, but got ${show(options)}.`)
  const required = call.argument(options).record(['required']).at('required').given?.boolean() ?? false
  const { bridge } = call

  const read = (): Terminal => {
    const terminal = bridge.running?.terminal()
    if (terminal) return terminal
    const message = 'The terminal is lent to one test at a time. Ask for it inside a test of its withTerminal block.'
    throw new AftertasteError(message, siteOf(new Call('withTerminal', read).trace))
  }
  checkSynchronous(
    call,
    bridge.block({ extras: { terminal: { required } }, trace: call.trace }, () => body(read)),
  )
}
