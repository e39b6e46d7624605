import type { DoWhileStatement, ForInStatement, ForOfStatement, ForStatement, WhileStatement } from 'oxc-parser'
import { bind, spreadOf } from './bindings.ts'
import { define, type Env, nested, where } from './env.ts'
import { evaluate } from './expressions.ts'
import { keysOf } from './members.ts'
import { declaredBy } from './names.ts'
import { repeat } from './repeat.ts'
import { branch, hoist, type Jump, run } from './statements.ts'
import { contentsOf, is, truthOf, type Value } from './values.ts'

type Conditional = ForStatement | WhileStatement | DoWhileStatement
type Loop = Conditional | ForOfStatement | ForInStatement

const MAX_EXPANDED = 20_000

/** Expands the rounds that are known, and lets one doubtful round stand for the others. */
export function runLoop(env: Env, node: Loop): Jump {
  const jump = breakable(env, () => ('right' in node ? runEach(env, node) : runWhile(env, node)))
  return jump === 'break' ? undefined : jump
}

/** Runs a statement that `break` leaves. The doubt that such a jump causes ends with it. */
export function breakable({ frame, reading: { flow } }: Env, action: () => Jump): Jump {
  const { near, far } = frame
  const { region, late } = flow
  const jump = action()
  const mayHaveLeft = frame.near > near
  frame.near = near
  if (frame.far === far && flow.late === late && !(mayHaveLeft && jump === 'return')) flow.region = region
  if (!mayHaveLeft) return jump
  if (jump === 'return') frame.far++
  return undefined
}

function runEach(env: Env, node: ForOfStatement | ForInStatement): Jump {
  const { heap, flow } = env.reading
  const { left } = node
  const round = (value: Value): Jump => {
    const inner = nested(env)
    hoist(inner, [left])
    bind(inner, left.type === 'VariableDeclaration' ? (left.declarations[0]?.id ?? left) : left, value)
    return run(inner, node.body)
  }
  const subject = evaluate(env, node.right)
  const spread = typeof subject === 'string' ? spreadOf(env, subject) : undefined
  const inherits = is(subject, 'thing') && subject.inherits.length > 0
  const keys = node.type === 'ForInStatement' && !inherits ? keysOf(subject) : undefined
  // An array is looked at anew in each round, since the body may change it.
  const values = (): readonly Value[] | undefined =>
    node.type === 'ForInStatement' ? keys : spread && !spread.rest ? spread.known : contentsOf(subject)

  for (let index = 0; index < MAX_EXPANDED && !flow.isTired; index++) {
    const known = values()
    if (!known) break
    if (index >= known.length) return undefined
    const jump = round(known[index])
    if (jump && jump !== 'continue') return jump
  }
  return runUnknown(env, node, () => round(heap.unknown(node.type === 'ForOfStatement' ? [subject] : [])))
}

function runWhile(outer: Env, node: Conditional): Jump {
  const { flow } = outer.reading
  const [init, update] = node.type === 'ForStatement' ? [node.init, node.update] : []
  let env = nested(outer)
  if (init?.type === 'VariableDeclaration') {
    hoist(env, [init])
    run(env, init)
  } else if (init) evaluate(env, init)
  const own = init?.type === 'VariableDeclaration' && init.kind !== 'var' ? declaredBy(init) : []
  const test = (): Value => (node.test ? evaluate(env, node.test) : true)

  const { near, far } = env.frame
  for (let count = 0; count < MAX_EXPANDED && !flow.isTired; count++) {
    const goesOn = count === 0 && node.type === 'DoWhileStatement' ? 'yes' : truthOf(test())
    if (goesOn === 'no') return undefined
    if (goesOn === 'maybe' || env.frame.near + env.frame.far > near + far) break
    const jump = run(env, node.body)
    if (jump && jump !== 'continue') return jump
    // Each round has its own copy of the loop's variables, which the functions made in it keep.
    const previous = env
    env = nested(outer)
    for (const name of own) define(env, name, previous.scope.cells.get(name)?.value)
    if (update) evaluate(env, update)
  }
  return runUnknown(env, node, () => {
    const jump = run(env, node.body)
    if (update) evaluate(env, update)
    test()
    return jump
  })
}

function runUnknown(env: Env, node: Loop, round: () => Jump): Jump {
  const at = { env, node }
  const why = `is declared in a loop whose rounds are not known ${where(at)}`
  const { far } = env.frame
  const { flow } = env.reading
  const { late } = flow
  repeat(at, why, () => branch(env, why, [round, () => undefined]))
  if (env.frame.far > far || flow.late !== late) flow.enter(why)
  return undefined
}
