import type { Node, SwitchStatement, TryStatement, TSEnumDeclaration } from 'oxc-parser'
import { bind, propertyKey } from './bindings.ts'
import { define, type Env, nested, where } from './env.ts'
import { evaluate } from './expressions.ts'
import { readVariable } from './globals.ts'
import { breakable, runLoop } from './loops.ts'
import { setMember } from './members.ts'
import { declaredBy, namesIn, varsOf } from './names.ts'
import { binary, isSame } from './operators.ts'
import { truthOf, type Value } from './values.ts'

/** How a statement is sure to end, if not by going on to the next. */
export type Jump = 'return' | 'throw' | 'break' | 'continue' | undefined

/** The body of a function, whose scope is that of `env`. */
export function runBody(env: Env, body: Node, statements: readonly Node[]): Jump {
  hoist(env, statements, varsOf(body))
  return runAll(env, statements)
}

export function hoist(env: Env, statements: readonly Node[], vars: readonly string[] = []): void {
  const lexical = statements.filter((node) => node.type !== 'VariableDeclaration' || node.kind !== 'var')
  for (const name of [...vars, ...lexical.flatMap(declaredBy)]) {
    if (!env.scope.cells.has(name)) define(env, name, undefined)
  }
  for (const statement of statements) {
    const node = 'declaration' in statement ? statement.declaration : statement
    if (node?.type === 'FunctionDeclaration' && node.id) bind(env, node.id, evaluate(env, node))
  }
}

function runAll(env: Env, statements: readonly Node[]): Jump {
  for (const statement of statements) {
    const jump = run(env, statement)
    if (jump) return jump
  }
  return undefined
}

export function run(env: Env, node: Node): Jump {
  env.reading.flow.spend()
  const jump = runStatement(env, node)
  if (!jump || !env.frame.hasStrayed) return jump
  env.frame.far++
  return undefined
}

function runStatement(env: Env, node: Node): Jump {
  if ('declare' in node && node.declare) return undefined
  switch (node.type) {
    case 'ExpressionStatement':
      evaluate(env, node.expression)
      return undefined
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) if (init) bind(env, id, evaluate(env, init))
      return undefined
    case 'ClassDeclaration':
      if (node.id) bind(env, node.id, evaluate(env, node))
      return undefined
    case 'TSImportEqualsDeclaration':
      if (node.importKind !== 'type') bind(env, node.id, evaluate(env, node.moduleReference))
      return undefined
    case 'TSEnumDeclaration':
      return defineEnum(env, node)
    case 'TSModuleDeclaration':
      return defineNamespace(env, node)
    case 'ExportNamedDeclaration':
      return node.declaration ? run(env, node.declaration) : undefined
    case 'BlockStatement': {
      const inner = nested(env)
      hoist(inner, node.body)
      return runAll(inner, node.body)
    }
    case 'IfStatement': {
      const condition = truthOf(evaluate(env, node.test))
      const ifSo = (): Jump => run(env, node.consequent)
      const ifNot = (): Jump => (node.alternate ? run(env, node.alternate) : undefined)
      if (condition !== 'maybe') return condition === 'yes' ? ifSo() : ifNot()
      return branch(env, `depends on a condition ${where({ env, node })}`, [ifSo, ifNot])
    }
    case 'SwitchStatement':
      return runSwitch(env, node)
    case 'TryStatement':
      return runTry(env, node)
    case 'ForStatement':
    case 'ForOfStatement':
    case 'ForInStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return runLoop(env, node)
    case 'LabeledStatement':
    case 'WithStatement':
      return run(env, node.body)
    case 'ReturnStatement':
      env.frame.results.push(node.argument ? evaluate(env, node.argument) : undefined)
      return 'return'
    case 'ThrowStatement':
      evaluate(env, node.argument)
      return 'throw'
    case 'BreakStatement':
    case 'ContinueStatement':
      if (!node.label) return node.type === 'BreakStatement' ? 'break' : 'continue'
      env.frame.hasStrayed = true
      env.frame.far++
      env.reading.flow.enter(`follows a jump to a label ${where({ env, node })}`)
      return undefined
    default:
      return undefined
  }
}

/** Runs each of `ways`, of which one is taken. If one may jump, the code that it would pass over stays in doubt. */
export function branch(env: Env, why: string, ways: readonly (() => Jump)[]): Jump {
  const { frame } = env
  const { flow } = env.reading
  const [before, late] = [frame.near + frame.far, flow.late]
  const jumps = ways.map((way) => flow.perhaps(why, way))
  // A throw either fails the file or is caught, and all of a `try` is in doubt already.
  const taken = jumps.filter((jump) => jump !== 'throw')
  if (taken.length === 0) return 'throw'
  if (taken.every((jump) => jump === 'return')) return 'return'
  for (const jump of taken) if (jump) frame[jump === 'return' ? 'far' : 'near']++
  if (frame.near + frame.far > before || flow.late !== late) flow.enter(why)
  return undefined
}

function runSwitch(outer: Env, node: SwitchStatement): Jump {
  const subject = evaluate(outer, node.discriminant)
  const env = nested(outer)
  const bodies = node.cases.map(({ consequent }) => consequent)
  hoist(env, bodies.flat())
  const matches = node.cases.map(({ test }) => (test ? isSame(subject, evaluate(env, test)) : 'no'))
  const from = matches.includes('yes') ? matches.indexOf('yes') : node.cases.findIndex(({ test }) => !test)
  const attempt = (): Jump => {
    if (!matches.includes('maybe')) return from < 0 ? undefined : runAll(env, bodies.slice(from).flat())
    const ways = bodies.map((body) => (): Jump => runAll(env, body))
    return branch(env, `depends on a switch ${where({ env, node })}`, [...ways, () => undefined])
  }
  // A `continue` passes through a switch, so the doubt that one leaves must too.
  const mayContinue = /\bcontinue\b/.test(env.source.text.slice(node.start, node.end))
  const jump = mayContinue ? attempt() : breakable(env, attempt)
  return jump === 'break' ? undefined : jump
}

function runTry(env: Env, node: TryStatement): Jump {
  const { block, handler, finalizer } = node
  const recover = (): Jump => {
    if (!handler) return 'throw'
    const inner = nested(env)
    for (const name of namesIn(handler.param)) define(inner, name, env.reading.heap.unknown())
    return run(inner, handler.body)
  }
  const attempt = (): Jump => run(env, block)
  const jump = handler ? branch(env, `is declared in a try ${where({ env, node })}`, [attempt, recover]) : attempt()
  return (finalizer ? run(env, finalizer) : undefined) ?? jump
}

function defineEnum(outer: Env, node: TSEnumDeclaration): undefined {
  const { heap } = outer.reading
  const env = nested(outer)
  const at = { env, node }
  const object = readVariable(outer, node.id.name) ?? heap.object()
  let value: Value = -1
  for (const { id, initializer } of node.body.members) {
    const name = propertyKey(env, { key: id, computed: false })
    value = initializer ? evaluate(env, initializer) : binary(heap, '+', value, 1)
    setMember(at, object, name, value)
    if (typeof value !== 'string') setMember(at, object, typeof value === 'number' ? String(value) : undefined, name)
    if (name !== undefined) define(env, name, value)
  }
  bind(outer, node.id, object)
}

function defineNamespace(outer: Env, node: Node & { type: 'TSModuleDeclaration' }): undefined {
  if (!node.body) return
  const env = nested(outer)
  runBody(env, node.body, node.body.body)
  const members = [...env.scope.cells].map(([name, { value }]) => [name, value] as const)
  for (const name of namesIn(node.id)) {
    bind(outer, node.id, outer.reading.heap.unknown([readVariable(outer, name), outer.reading.heap.object(members)]))
  }
}
