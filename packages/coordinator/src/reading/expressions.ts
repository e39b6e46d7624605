import type { Truth } from '@aftertaste/core/sketch'
import { not } from '@aftertaste/core/sketch'
import type { AssignmentExpression, CallExpression, Node, TaggedTemplateExpression } from 'oxc-parser'
import { bind, propertyKey, restOf } from './bindings.ts'
import { call, construct } from './calls.ts'
import { defineClass } from './classes.ts'
import { type At, define, type Env, findCell, nested, where } from './env.ts'
import { readVariable } from './globals.ts'
import { evaluateList, evaluateMarkup, evaluateObject } from './literals.ts'
import { getMember, setMember } from './members.ts'
import { callMethod } from './methods.ts'
import { importModule } from './modules.ts'
import { binary, unary } from './operators.ts'
import { type Arguments, builtin, concatenate, is, isNullish, textOf, truthOf, type Value } from './values.ts'

export function evaluate(env: Env, node: Node): Value {
  const { heap, flow } = env.reading
  flow.spend()
  const at = { env, node }
  switch (node.type) {
    case 'Literal':
      return 'regex' in node ? heap.unknown() : node.value
    case 'Identifier':
      return readVariable(env, node.name)
    case 'ThisExpression':
      return findCell(env.scope, 'this')?.value ?? heap.unknown()
    case 'Super':
      return heap.unknown([readVariable(env, 'super')])
    case 'MetaProperty':
      return node.meta.name === 'import' ? builtin('import.meta') : heap.unknown()
    case 'TemplateLiteral':
      return concatenate(
        node.quasis.flatMap(({ value }, index) => {
          const expression = node.expressions[index]
          return [value.cooked ?? '', expression ? textOf(evaluate(env, expression)) : '']
        }),
      )
    case 'ArrayExpression':
      return restOf(env, evaluateList(env, node.elements), 0)
    case 'ObjectExpression':
      return evaluateObject(env, node)
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
      return heap.object([], { code: { node, env } })
    case 'FunctionExpression': {
      const home = node.id ? nested(env) : env
      const made = heap.object([], { code: { node, env: home } })
      if (node.id) define(home, node.id.name, made)
      return made
    }
    case 'ClassExpression':
    case 'ClassDeclaration':
      return defineClass(env, node)
    case 'MemberExpression': {
      const target = evaluate(env, node.object)
      return node.optional && isNullish(target) === 'yes' ? undefined : getMember(at, target, propertyKey(env, node))
    }
    case 'CallExpression':
    case 'TaggedTemplateExpression':
      return evaluateCall(env, node, false)
    case 'NewExpression':
      return construct(at, evaluate(env, node.callee), evaluateList(env, node.arguments))
    case 'ImportExpression': {
      const specifier = evaluate(env, node.source)
      return heap.promise(importModule(at, specifier, 'import'))
    }
    case 'AwaitExpression':
      return evaluateAwait(at, node.argument)
    case 'UnaryExpression':
      if (node.operator !== 'delete') return unary(heap, node.operator, evaluate(env, node.argument))
      return remove(at, node.argument.type === 'ChainExpression' ? node.argument.expression : node.argument)
    case 'BinaryExpression':
      return binary(heap, node.operator, evaluate(env, node.left), evaluate(env, node.right))
    case 'LogicalExpression':
      return shortCircuit(at, node.operator, evaluate(env, node.left), () => evaluate(env, node.right))
    case 'ConditionalExpression':
      return choose(
        at,
        truthOf(evaluate(env, node.test)),
        () => evaluate(env, node.consequent),
        () => evaluate(env, node.alternate),
      )
    case 'AssignmentExpression':
      return evaluateAssignment(env, node)
    case 'UpdateExpression': {
      const { value: old, store } = placeOf(env, node.argument)
      const updated = store(binary(heap, '-', old, node.operator === '++' ? -1 : 1))
      return node.prefix ? updated : binary(heap, '-', old, 0)
    }
    case 'SequenceExpression':
      return node.expressions.map((expression) => evaluate(env, expression)).at(-1)
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return evaluate(env, node.expression)
    case 'JSXElement':
    case 'JSXFragment':
      return evaluateMarkup(env, node)
    case 'TSQualifiedName':
      return getMember(at, evaluate(env, node.left), node.right.name)
    case 'TSExternalModuleReference':
      return importModule(at, node.expression.value, 'require')
    default:
      return heap.unknown()
  }
}

function evaluateCall(env: Env, node: CallExpression | TaggedTemplateExpression, isAwaited: boolean): Value {
  const at = { env, node }
  const callee = node.type === 'CallExpression' ? node.callee : node.tag
  const args = (): Arguments => {
    if (node.type === 'CallExpression') return evaluateList(env, node.arguments)
    const strings = env.reading.heap.array(node.quasi.quasis.map(({ value }) => value.cooked ?? undefined))
    strings.props.set('raw', env.reading.heap.cell(env.reading.heap.unknown()))
    return { known: [strings, ...evaluateList(env, node.quasi.expressions).known] }
  }
  const unlessMissing = (isOptional: boolean, value: Value, action: () => Value): Value =>
    isOptional ? choose(at, isNullish(value), () => undefined, action) : action()
  const isOptional = node.type === 'CallExpression' && node.optional

  if (callee.type !== 'MemberExpression') {
    const target = callee.type === 'Super' ? readVariable(env, 'super()') : evaluate(env, callee)
    return unlessMissing(isOptional, target, () => call(at, target, args(), undefined, isAwaited))
  }
  if (callee.object.type === 'Super') {
    const [parent, self] = [readVariable(env, 'super'), readVariable(env, 'this')]
    const owner = is(self, 'thing') && self.code ? parent : getMember(at, parent, 'prototype')
    return call(at, getMember(at, owner, propertyKey(env, callee)), args(), self, isAwaited)
  }
  const target = evaluate(env, callee.object)
  return unlessMissing(callee.optional, target, () => {
    const key = propertyKey(env, callee)
    const method = isOptional ? getMember(at, target, key) : undefined
    return unlessMissing(isOptional, method, () => callMethod(at, target, key, args(), isAwaited))
  })
}

function evaluateAwait(at: At, operand: Node): Value {
  const { env } = at
  const { flow } = env.reading
  const value = operand.type === 'CallExpression' ? evaluateCall(env, operand, true) : evaluate(env, operand)
  if (env.frame.detached && !flow.late) {
    flow.late = `declares tests after an await that nothing is seen to wait for ${where(at)}`
    flow.enter(flow.late)
  }
  return is(value, 'unknown') && value.promised ? value.promised.value : value
}

function evaluateAssignment(env: Env, node: AssignmentExpression): Value {
  const operator = node.operator.slice(0, -1)
  const right = (): Value => evaluate(env, node.right)
  if (operator === '' && node.left.type !== 'MemberExpression') {
    const value = right()
    bind(env, node.left, value)
    return value
  }
  const { value: old, store } = placeOf(env, node.left, operator !== '')
  if (/^(?:&&|\|\||\?\?)$/.test(operator)) return shortCircuit({ env, node }, operator, old, () => store(right()))
  return store(operator ? binary(env.reading.heap, operator, old, right()) : right())
}

/** A variable or property to be read and then assigned, with the expressions in it evaluated once. */
function placeOf(env: Env, node: Node, isRead = true): { value: Value; store(value: Value): Value } {
  const at = { env, node }
  const member = node.type === 'MemberExpression' && { target: evaluate(env, node.object), key: propertyKey(env, node) }
  const store = (value: Value): Value => {
    if (member) setMember(at, member.target, member.key, value)
    else bind(env, node, value)
    return value
  }
  return { value: isRead && (member ? getMember(at, member.target, member.key) : evaluate(env, node)), store }
}

function remove(at: At, operand: Node): Value {
  if (operand.type === 'MemberExpression') setMember(at, evaluate(at.env, operand.object), undefined, undefined)
  return at.env.reading.heap.unknown()
}

function shortCircuit(at: At, operator: string, left: Value, right: () => Value): Value {
  const goesOn = operator === '??' ? isNullish(left) : operator === '&&' ? truthOf(left) : not(truthOf(left))
  return choose(at, goesOn, right, () => left)
}

function choose(at: At, condition: Truth, ifSo: () => Value, ifNot: () => Value): Value {
  if (condition !== 'maybe') return condition === 'yes' ? ifSo() : ifNot()
  const { heap, flow } = at.env.reading
  const why = `depends on a condition ${where(at)}`
  return heap.join(flow.perhaps(why, ifSo), flow.perhaps(why, ifNot))
}
