import type { Selector } from '@aftertaste/core/model'
import { AftertasteError, isUserError, show } from '@aftertaste/core/util'
import { type Cell, type Mode, siteOf } from '../collect/bridge.ts'
import { readName, readSelector } from './arguments.ts'
import { Call } from './call.ts'
import type { Handle } from './groups.ts'
import { rehome } from './rehome.ts'

/** A test whose result is kept. It is also a target for `after`. */
export interface Step<Value> extends Handle {
  /** What the step returned. It throws unless the test that reads it depends on the step, and the step has passed. */
  readonly value: Value
}

type DeclareStep = <Result>(name: string, body: () => Result, timeout?: number) => Step<Awaited<Result>>

/** In place of `it`: a test whose result the tests that depend on it can read. `timeout` is in milliseconds. */
export const step: DeclareStep & { skip: DeclareStep; only: DeclareStep } = Object.assign(declaration(undefined), {
  skip: declaration('skip'),
  only: declaration('only'),
})

/** A structured clone of the value of the one step that `selector` matches among those that this test depends on. */
// biome-ignore lint/suspicious/noShadowRestrictedNames: it is an export, and hides no global function
export async function valueOf<Value = unknown>(selector: string | Selector): Promise<Value> {
  const call = new Call('valueOf', valueOf)
  const wanted = typeof selector === 'string' ? { pattern: selector } : readSelector(call.argument(selector))
  const { open, running } = call.adapter
  if (open) throw call.error('was called while tests were being declared. Call it inside a test.')
  if (!running) throw call.error('was called from a test that depends on nothing. Wait for the step with after().')
  try {
    return rehome((await running.stepValue(wanted)) as Value)
  } catch (error) {
    throw isUserError(error) ? new AftertasteError(error.message, siteOf(call.trace)) : error
  }
}

function declaration(mode: Mode): DeclareStep {
  return function declare<Result>(name: string, body: () => Result, timeout?: number): Step<Awaited<Result>> {
    const call = new Call('step', declare)
    call.argument(body).callable('a function after its name', ' Write step(name, body).')
    if (timeout !== undefined && typeof timeout !== 'number') {
      throw call.error(`takes a timeout in milliseconds as its third argument, but got ${show(timeout)}.`)
    }
    const { bridge } = call
    const cell: Cell = {}
    const read = (): unknown => {
      const objection = bridge.running
        ? bridge.running.objectionToStep(id)
        : `The value of the step ${show(name)} was read while tests were being declared. Read it inside a test.`
      if (objection) throw new AftertasteError(objection, siteOf(new Call('step', read).trace))
      return cell.content?.value
    }
    // Not enumerable, so that printing or comparing a handle does not read it.
    const handle = Object.defineProperty({ kind: 'handle' }, 'value', { get: read })
    const id = bridge.register(handle)
    const run = async (): Promise<void> => {
      cell.content = { value: await body() }
    }
    bridge.step({ id, cell }, mode)(readName(call, name), run, timeout)
    return handle as Step<Awaited<Result>>
  }
}
