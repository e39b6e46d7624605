import { Interface } from 'node:readline'
import { Interface as PromiseInterface } from 'node:readline/promises'
import { AftertasteError } from '@aftertaste/core/util'

const NO_ANSWER =
  'Nobody can answer this question, because the run has no terminal. ' +
  'Check `interactive` first, or skip the test with withTerminal({ required: true }, …).'

const unanswered = new WeakSet<object>()
let isPatched = false

/** Makes readline's `question` fail on `input`. Left alone, readline waits for ever once its input has ended. */
export function refuseQuestions(input: object): void {
  unanswered.add(input)
  if (isPatched) return
  isPatched = true
  patch(PromiseInterface.prototype, (error) => Promise.reject(error))
  patch(Interface.prototype, (error) => {
    throw error
  })
}

function patch(prototype: { question(...args: never[]): unknown }, fail: (error: Error) => unknown): void {
  prototype.question = new Proxy(prototype.question, {
    apply: (question, self: { input: object }, args) =>
      unanswered.has(self.input) ? fail(new AftertasteError(NO_ANSWER)) : Reflect.apply(question, self, args),
  })
}
