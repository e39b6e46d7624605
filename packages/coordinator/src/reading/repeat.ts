import { type At, where } from './env.ts'

const MAX_ROUNDS = 12

/**
 * Runs `round` as code that runs any number of times. A round that leaves older values less well known is run again
 * with those, so the declarations of the last round stand for those of every round.
 */
export function repeat({ env, node }: At, why: string, round: () => void): void {
  const { flow, outline, library } = env.reading
  const outer = flow.region
  const region = flow.enter(why, true)
  const size = outline.current.length
  let oldest = flow.oldestWidened
  for (let count = 1; ; count++) {
    flow.oldestWidened = Number.POSITIVE_INFINITY
    flow.region = region
    round()
    oldest = Math.min(oldest, flow.oldestWidened)
    if (flow.oldestWidened >= region.start) break
    if (count === MAX_ROUNDS) {
      outline.openAnywhere(
        `has a loop that is too involved ${where({ env, node })}`,
        library.mayDeclare(env.reading.path),
      )
      break
    }
    outline.current.length = size
  }
  flow.oldestWidened = oldest
  flow.region = outer
}
