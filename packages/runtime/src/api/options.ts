import { EXPECTED, type OptionValue, type ProjectOption, readOptionValue } from '@aftertaste/core/model'
import { isRecord, show } from '@aftertaste/core/util'
import type { Bridge } from '../collect/bridge.ts'
import { checkName, checkSynchronous, takeBody } from './arguments.ts'
import { Call } from './call.ts'

/** The values of the config's `options`, by name. Add to it with `declare module 'aftertaste'` to have them typed. */
export interface Options {
  /** In milliseconds. */
  timeout: number | undefined
}

/** Sets options for the tests declared in `body`, over any flag. `timeout` is for those that have none of their own. */
export function withOptions(options: Readonly<Record<string, OptionValue | undefined>>, body: () => void): void
export function withOptions(...args: unknown[]): void {
  const call = new Call('withOptions', withOptions)
  const [body, given] = takeBody(call, args, 'options, body', [1, 1])
  if (!isRecord(given)) throw call.error(`needs an object such as { timeout: '30s' }, but got ${show(given)}.`)
  const { bridge } = call
  const options = new Map<string, OptionValue>()
  for (const [name, raw] of Object.entries(given)) {
    const { type } = definitionOf(call, bridge, name)
    const value = readOptionValue(type, raw)
    if (value !== undefined) options.set(name, value)
    else if (raw !== undefined)
      throw call.error(`needs ${EXPECTED[type]} for the option ${name}, but got ${show(raw)}.`)
  }
  checkSynchronous(call, bridge.block({ extras: { options }, trace: call.trace }, body))
}

/** The value of an option where it is called: from `withOptions`, a flag, a variable or its default. */
export function askOption<Name extends keyof Options>(name: Name): Options[Name]
export function askOption<Value extends OptionValue | undefined = OptionValue | undefined>(name: string): Value
export function askOption(name: string): OptionValue | undefined {
  const call = new Call('askOption', askOption)
  const bridge = call.adapter
  const { value } = definitionOf(call, bridge, name)
  return (bridge.open ? bridge.option(name) : bridge.running?.option(name)) ?? value
}

function definitionOf(call: Call, { workerConfig }: Bridge, name: string): ProjectOption {
  const options: Record<string, ProjectOption> = { timeout: { type: 'duration' }, ...workerConfig.options }
  checkName(call, name, Object.keys(options), 'options')
  return options[name] as ProjectOption
}
