import { EXPECTED, type OptionValue, type ProjectOption, readOptionValue } from '@aftertaste/core/model'
import type { Bridge } from '../collect/bridge.ts'
import { checkName, checkSynchronous, takeBody } from './arguments.ts'
import { Call } from './call.ts'

/** The values of the config's `options`, by name. Add to it with `declare module 'aftertaste'` to have them typed. */
export interface Options {
  /** In milliseconds. */
  timeout: number | undefined
}

/**
 * Sets options for the tests declared in `body`, overriding any flag. `timeout` applies only to tests that have no
 * timeout of their own.
 */
export function withOptions(options: Readonly<Record<string, OptionValue | undefined>>, body: () => void): void
export function withOptions(...args: unknown[]): void {
  const call = new Call('withOptions', withOptions)
  const body = takeBody(call, args, 'options, body', 1)
  const [given] = args
  const input = call.argument(given)
  const names = input.keys("an object such as { timeout: '30s' }")
  const { bridge } = call
  const options = new Map<string, OptionValue>()
  for (const name of names) {
    const { type } = definitionOf(call, bridge, name)
    const raw = input.at(name).value
    const value = readOptionValue(type, raw)
    if (value !== undefined) options.set(name, value)
    else if (raw !== undefined) throw input.with(raw).unexpected(`${EXPECTED[type]} for the option ${name}`)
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
