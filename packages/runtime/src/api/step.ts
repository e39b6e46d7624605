import type { Selector } from '@aftertaste/core/model'
import { AftertasteError, isRecord, isUserError, show } from '@aftertaste/core/util'
import { type Body, type Cell, siteOf } from '../collect/bridge.ts'
import { readSelector } from './arguments.ts'
import { Call } from './call.ts'
import { HOST_KEYS, type Modifiers, modifiable, nativeCall, readArguments } from './modifiers.ts'
import { rehome } from './rehome.ts'
import type { DeclareSteps, Step } from './step-types.ts'

const FLAGS = ['skip', 'only', 'todo', 'concurrent', 'sequential', 'fails', 'failing']
const KEYS = [...HOST_KEYS, 'retry']

/** In place of `it`: a test whose result the tests that depend on it can read. */
export const step: DeclareSteps = steps({ options: {} })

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

function steps(start: Modifiers): DeclareSteps {
  return modifiable(
    FLAGS,
    (each) => Object.assign(declaration(each), { extend: extension(each) }),
    start,
  ) as DeclareSteps
}

function extension(modifiers: Modifiers): (...args: unknown[]) => DeclareSteps {
  return function extend(...args) {
    const call = new Call('step.extend', extend)
    const [first] = args
    const test =
      typeof first === 'function' ? call.adapter.extend(first, []) : call.adapter.extend(modifiers.test, args)
    if (!test) throw call.error("needs fixtures, which only Vitest has. Use withResource(), or a step's value.")
    return steps({ ...modifiers, test })
  }
}

function declaration(modifiers: Modifiers): (...args: unknown[]) => Step<unknown> {
  return function declare(...args) {
    const call = new Call('step', declare)
    const { name, options = {}, body } = readArguments(call, args, modifiers, 'name, [options,] body')
    if (!isRecord(options)) throw call.argument(options, 'its second argument').unexpected('options or a function')
    call.argument(options).record(KEYS)
    const { bridge } = call
    const read = (): unknown => {
      const objection = bridge.running
        ? bridge.running.objectionToStep(id)
        : `The value of the step ${show(name)} was read while tests were being declared. Read it inside a test.`
      if (objection) throw new AftertasteError(objection, siteOf(new Call('step', read).trace))
      const values = cells.map(({ content }) => content?.value)
      return modifiers.table ? values : values[0]
    }
    // Not enumerable, so that printing or comparing a handle does not read it.
    const handle = Object.defineProperty({ kind: 'handle' }, 'value', { get: read })
    const id = bridge.register(handle)
    const kept = body && keepingValue(body, () => (modifiers.table ? bridge.running?.cell() : cells[0]))
    const declareTests = bridge.bind(nativeCall(call, { kind: 'test', name, body: kept }, modifiers, options))
    const close = bridge.openSteps(id, declare)
    declareTests()
    const cells = close()
    return handle as Step<unknown>
  }
}

/**
 * Stores what `body` returns, which Jest would refuse from a test. A proxy keeps what the hosts read from the function:
 * the fixtures that it names, whether it takes `done`, and whether it is a generator.
 */
function keepingValue(body: Body, cellOf: () => Cell | undefined): Body {
  const isGenerator = body.constructor.name === 'GeneratorFunction'
  return new Proxy(body, {
    get: (_, key) => (key === 'toString' ? () => body.toString() : Reflect.get(body, key)),
    apply(_, self, args) {
      const cell = cellOf() ?? {}
      const keep = (value: unknown): void => {
        cell.content = { value }
      }
      const result = Reflect.apply(body, self, args)
      if (isGenerator) return keptAtEnd(result as Generator, keep)
      return result === undefined ? keep(result) : Promise.resolve(result).then(keep)
    },
  })
}

function* keptAtEnd(generator: Generator, keep: (value: unknown) => void): Generator {
  keep(yield* generator)
}
