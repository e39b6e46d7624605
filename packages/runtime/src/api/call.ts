import { MISSING_PART } from '@aftertaste/core/model'
import { AftertasteError, nearest, show } from '@aftertaste/core/util'
import { Validator, type Wording } from '@aftertaste/core/validate'
import { type Bridge, findBridge, siteOf, type Trace } from '../collect/bridge.ts'

/** One call of a public function such as `after`. It checks the arguments, and its errors point at the user's line. */
export class Call implements Wording {
  readonly name: string
  readonly trace: Trace = {}

  /** `callee` is the function that the user called. */
  constructor(name: string, callee: (...args: never[]) => unknown) {
    this.name = name
    const limit = Error.stackTraceLimit
    Error.stackTraceLimit = 1
    Error.captureStackTrace?.(this.trace, callee)
    Error.stackTraceLimit = limit
  }

  /** A validator for one of the call's arguments. Errors refer to the argument as `name`, if that is given. */
  argument(value: unknown, name = ''): Validator {
    return new Validator(value, name, this)
  }

  originOf(path: string): string {
    return path && ` as ${path}`
  }

  unexpected(origin: string, expected: string, value: unknown, fix: string): Error {
    return this.error(`needs ${expected}${origin}, but got ${show(value)}.${fix}`)
  }

  unknownKey(_origin: string, key: string, known: readonly string[]): Error {
    return this.error(`does not know the key "${key}". It takes ${known.join(', ')}.${suggest(key, known)}`)
  }

  other(_origin: string, cause: string): Error {
    return this.error(cause)
  }

  error(problem: string): Error {
    return new AftertasteError(`${this.name}() ${problem}`, siteOf(this.trace))
  }

  /** The bridge to the adapter. Throws, with advice on setting it up, if no adapter is active. */
  get adapter(): Bridge {
    const bridge = findBridge()
    if (!bridge) throw this.error(`needs the aftertaste adapter, which is not active.\n${setUpAdvice()}`)
    return bridge
  }

  /** Like `adapter`, for calls that declare tests: it also throws once tests have started to run. */
  get bridge(): Bridge {
    const bridge = this.adapter
    if (!bridge.open) throw this.error('was called while tests were running. Call it where describe() could stand.')
    return bridge
  }
}

/** A sentence to add to an error, which names the nearest of `known`. */
export function suggest(word: unknown, known: readonly string[]): string {
  const meant = typeof word === 'string' && nearest(word, known)
  return meant ? ` Did you mean '${meant}'?` : ''
}

const VITEST = `Add it to vitest.config.ts:
  import { aftertaste } from 'aftertaste/vitest'
  export default defineConfig({ plugins: [aftertaste()] })`
const JEST = `Add it to jest.config.js:
  testSequencer: 'aftertaste/jest/sequencer'
If that is there, the project's runner does not load it. Use one that extends jest-runner.`

function setUpAdvice(): string {
  const env = globalThis.process?.env ?? {}
  if (env[MISSING_PART]) return env[MISSING_PART]
  const hosts = '__vitest_worker__' in globalThis ? [VITEST] : env.JEST_WORKER_ID ? [JEST] : [VITEST, JEST]
  return [...hosts, 'Or run the suite with: npx aftertaste run'].join('\n')
}
