import type { DeclaredFile, DeclaredGroup, DeclaredNode, Sketch } from '@aftertaste/core/model'
import type { Node, VariableDeclarator } from 'oxc-parser'
import { callsBackAtOnce, isHarmless } from './callees.ts'
import {
  type Closure,
  type Declarer,
  isDeclarer,
  isMutable,
  isTrusted,
  type LexicalScope,
  type Meaning,
  type Module,
  meaningOf,
} from './meanings.ts'
import { namesOf } from './names.ts'
import { Bindings } from './scope.ts'
import { type GroupSettings, type Placement, SketchBuilder, withDependencies } from './sketch-builder.ts'
import {
  bindsNoName,
  type CallSyntax,
  callOf,
  childrenOf,
  isFunction,
  isImport,
  itemsOf,
  keyOf,
  namesIn,
  propertiesOf,
  specifierOf,
  statementsIn,
  unwrap,
} from './syntax.ts'
import { configure, dependencyOf, mayNameFiles } from './targets.ts'

/** A `Sketch` without the file's name and project, which the caller adds. */
export type Reading = Pick<Sketch, 'incomplete'> & Pick<DeclaredFile, 'children' | 'order'>

type Position = Placement & { readonly scope: LexicalScope }

/** Functions that call each other many times over could take exponential time. */
const MAX_STEPS = 1_000_000
const BRANCHING = /^(?:If|Switch|Try|For|ForIn|ForOf|While|DoWhile)Statement$|^(?:Conditional|Logical)Expression$/
const EXIT = /^(?:Return|Break|Continue)Statement$/
/** A declared function is read where its name is used. */
const INERT = /^(?:FunctionDeclaration|TS(?:Interface|TypeAlias|Declare))/

/** The tests that a file declares, from its syntax alone. If reading fails, the result allows for any test. */
export function sketchOf(module: Module): Reading {
  const { program, text } = module.source
  if (typeof program === 'string') return unreadable(program)
  if (text.includes('import.meta.vitest')) return unreadable('has in-source tests')
  try {
    return new Sketcher(module).read(program)
  } catch {
    return unreadable('is too intricate to be read')
  }
}

function unreadable(why: string): Reading {
  const builder = new SketchBuilder()
  builder.addUnknown({ into: builder.root }, `it ${why}`)
  return { children: builder.finish(), incomplete: true }
}

/** Walks the code that runs while tests are declared. It never enters a test or a hook. */
class Sketcher {
  private readonly builder = new SketchBuilder()
  private readonly settings: GroupSettings = { dependencies: [] }
  private readonly top: Position
  private readonly entered = new Set<Node>()
  private readonly escaped = new Set<Closure>()
  private incomplete = false
  private steps = 0
  /** Whether a `return` or the like may have left the function that is being read. */
  private mayHaveLeft = false

  constructor(module: Module) {
    this.top = { scope: new Bindings(module), into: this.builder.root, lines: [] }
  }

  read(program: Node): Reading {
    const { builder, settings } = this
    this.visit(program, { ...this.top, settings })
    return {
      children: withDependencies(builder.finish(), settings),
      order: settings.order,
      incomplete: this.incomplete,
    }
  }

  /**
   * A call of an unknown function may declare any tests if it is a statement. If its value is used, it is assumed to
   * declare none.
   */
  private visit(given: Node, at: Position, isStatement = false): void {
    if (++this.steps > MAX_STEPS) throw new RangeError('Too many steps')
    const node = unwrap(given)
    const statements = statementsIn(node)
    const call = callOf(node)
    if (statements) this.visitBlock(statements, at)
    else if (node.type === 'ExpressionStatement') this.visit(node.expression, at, true)
    else if (node.type === 'VariableDeclarator') this.visitVariable(node, at)
    else if (isImport(node)) {
      if (isStatement || bindsNoName(node)) this.load(node, at)
    } else if (call) this.visitCall(node, call, at, isStatement)
    else if (node.type === 'AssignmentExpression' && namesIn(node.left).some((name) => at.scope.lookUp(name))) {
      this.giveUp(`it assigns ${cite(node.left, at)}`)
    } else if (!INERT.test(node.type) && !this.visitReference(node, at)) this.visitParts(node, at, isStatement)
  }

  private visitBlock(statements: readonly Node[], outer: Position): void {
    const at = { ...outer, scope: outer.scope.block(statements) }
    for (const statement of statements) this.visit(statement, this.mayHaveLeft ? { ...at, doubt: true } : at)
  }

  private visitParts(node: Node, outer: Position, isStatement: boolean): void {
    const parts = childrenOf(node).map(([, part]) => part)
    const isSure = !BRANCHING.test(node.type) || (node.type === 'ForOfStatement' && hasItems(node.right))
    const at = { ...outer, scope: outer.scope.inside(node, parts), doubt: outer.doubt || !isSure }
    const givesStatement = node.type === 'ReturnStatement' || node.type === 'ExportDefaultDeclaration'
    for (const part of parts) this.visit(part, at, isStatement || (givesStatement && !/^Class/.test(part.type)))
    this.mayHaveLeft ||= EXIT.test(node.type)
  }

  /** A function that is only assigned to a variable is read where the variable is used, not here. */
  private visitVariable({ id, init }: VariableDeclarator, at: Position): void {
    if (!init) return
    const meaning = meaningOf(init, at.scope)
    const isKept = id.type === 'Identifier' ? at.scope.lookUp(id.name) : meaning?.kind === 'module'
    if (!isKept || isMutable(meaning) || meaning?.kind === 'handle') this.visit(init, at)
  }

  /**
   * Handles a name, member or function that is used as a value. A function that is passed on or stored may be called
   * anywhere. Returns false if the caller still has to visit the parts of `node`.
   */
  private visitReference(node: Node, at: Position): boolean {
    const isMember = node.type === 'MemberExpression'
    if (!isMember && node.type !== 'Identifier' && !isFunction(node)) return false
    const meaning = meaningOf(node, at.scope)
    const isOurs = meaning?.kind === 'module' && meaning.specifier !== undefined && isTrusted(meaning.specifier)
    if (meaning?.kind === 'closure') this.readEscaped(meaning, this.top)
    else if (isDeclarer(meaning) || isOurs) this.giveUp(`it passes on ${cite(node, at)}`)
    else if (isMember) return keyOf(node) !== undefined && meaningOf(node.object, at.scope)?.kind === 'module'
    return true
  }

  private visitCall(node: Node, call: CallSyntax, at: Position, isStatement: boolean): void {
    const { callee, args } = call
    const named = meaningOf(callee, at.scope)
    const called = named?.kind === 'module' ? at.scope.module.helper?.(named.specifier ?? '', 'default') : named
    const atOnce = callsBackAtOnce(callee, at.scope)
    const callback = atOnce && args[0] ? meaningOf(args[0], at.scope) : undefined
    if (isDeclarer(called)) {
      if (!called.awaits) this.declare(node, called, args, at)
    } else if (called?.kind === 'closure' && !this.entered.has(called.node)) this.call(called, args, at, isStatement)
    else if (callback?.kind === 'closure') {
      const array = typeof atOnce === 'object' ? atOnce : undefined
      if (array) this.visit(array, at)
      this.enter(callback, { ...at, doubt: at.doubt || (array && !hasItems(array)) }, isStatement)
    } else if (called?.kind !== 'hook') {
      this.visitOtherCall(call, at, isStatement && (Boolean(atOnce) || !isHarmless(callee, at.scope)))
    }
  }

  private visitOtherCall({ callee, args }: CallSyntax, at: Position, mayDeclare: boolean): void {
    if (mayDeclare) this.builder.addUnknown(at, `it calls ${cite(callee, at)}`)
    this.visit(callee, at)
    for (const arg of args) {
      if (mayDeclare && isFunction(arg)) this.readEscaped({ kind: 'closure', node: arg, scope: at.scope }, at)
      else this.visit(arg, at)
    }
  }

  /** Reads a function at its call. A callback is read where the function uses it. */
  private call(closure: Closure, args: readonly Node[], at: Position, isStatement: boolean): void {
    const params = closure.node.type === 'Program' || args.some(isSpread) ? [] : closure.node.params
    const callbacks = args.map((arg, index) => {
      const meaning = meaningOf(arg, at.scope)
      if (meaning?.kind === 'closure' && params[index]?.type === 'Identifier') return meaning
      return void this.visit(arg, at)
    })
    this.enter(closure, { ...at, lines: undefined }, isStatement, callbacks)
  }

  /**
   * Reads a function's body. If the call is not a statement and the body has no visible declaration, the function is
   * assumed to declare nothing, and any placeholders for unknown tests are dropped.
   */
  private enter({ node, scope }: Closure, at: Position, isStatement: boolean, args: readonly Meaning[] = []): void {
    if (this.entered.has(node)) {
      this.giveUp('it has a function that calls itself')
      return
    }
    const { mayHaveLeft } = this
    const { declarations } = this.builder
    const { length } = at.into
    this.entered.add(node)
    this.mayHaveLeft = false
    if (node.type === 'Program') this.visit(node, { ...at, scope: scope.nested() })
    else if (node.body) this.visit(node.body, { ...at, scope: scope.call(node, args) }, true)
    this.mayHaveLeft = mayHaveLeft
    this.entered.delete(node)
    if (!isStatement && this.builder.declarations === declarations) at.into.length = length
  }

  /** Reads a function that is passed on or stored, so that it is unknown whether and where it is called. */
  private readEscaped(closure: Closure, at: Position): void {
    if (this.escaped.has(closure)) return
    this.escaped.add(closure)
    const unplaced = `it declares tests in a function at line ${closure.scope.module.source.lineAt(closure.node.start)}`
    const wasEntered = this.entered.delete(closure.node)
    this.enter(closure, { ...at, doubt: true, unplaced, lines: undefined, settings: undefined }, false)
    if (wasEntered) this.entered.add(closure.node)
  }

  private load(node: Node, at: Position): void {
    const specifier = specifierOf(node)
    const helper = specifier === undefined ? undefined : at.scope.module.helper?.(specifier)
    if (helper?.kind === 'closure') this.enter(helper, { ...at, lines: undefined }, true)
    else this.builder.addUnknown(at, `it runs ${cite(node, at)}`)
  }

  private declare(node: Node, declarer: Declarer, args: readonly Node[], outer: Position): void {
    const { kind, only } = declarer
    if (kind === 'configure') {
      // In doubt, a dependency is found on loading.
      const isRead = configure(outer.doubt ? undefined : outer.settings, args[0], outer.scope)
      this.incomplete ||= !isRead
      return
    }
    this.builder.declarations++
    this.builder.focuses += Number(Boolean(only))
    const doubt = outer.doubt || declarer.doubt || (kind !== 'block' && kind !== 'after' && maySkip(args))
    const at = { ...outer, doubt, isFocused: outer.isFocused || only }
    if (args.length === 0 || args.some(isSpread)) this.giveUp(`it calls ${cite(node, at)}`)
    else if (kind === 'block') this.readBody(node, args.slice(-1), at)
    else if (kind === 'after') this.declareAfter(node, args, at)
    else this.declareNamed(node, declarer, args, at)
  }

  private declareNamed(node: Node, declarer: Declarer, [title, ...rest]: readonly Node[], at: Position): void {
    const { kind, order, table, hasHandle } = declarer
    const id = hasHandle && node.start
    const lines = at.lines && [...at.lines, at.scope.module.source.lineAt(node.start)]
    for (const name of namesOf(title as Node, table)) {
      if (kind === 'test') this.builder.addTest({ ...at, lines }, name, id)
      else if (at.unplaced) this.readBody(node, rest, at)
      else {
        const children: DeclaredNode[] = []
        const settings: GroupSettings = { dependencies: [] }
        const group: DeclaredGroup = { kind: 'group', name, order, id, children }
        at.into.push(group)
        this.readBody(node, rest, { ...at, into: children, lines, settings })
        group.children = withDependencies(children, settings)
        if (settings.order && !order) Object.assign(group, { order: settings.order, isDescribe: true })
      }
    }
  }

  private declareAfter(node: Node, args: readonly Node[], at: Position): void {
    const after = dependencyOf(args.slice(0, -1), at.scope)
    const children: DeclaredNode[] = []
    this.incomplete ||= !after && mayNameFiles(args.at(-2))
    at.into.push({ kind: 'block', after, children })
    this.readBody(node, args.slice(-1), { ...at, into: children })
  }

  private readBody(node: Node, candidates: readonly Node[], at: Position): void {
    const body = candidates.map((arg) => meaningOf(arg, at.scope)).find((meaning) => meaning?.kind === 'closure')
    if (body) this.enter(body, at, true)
    else {
      this.builder.addUnknown(at, `the body of ${cite(node, at)} is not written there`)
      for (const arg of candidates) this.visit(arg, at)
    }
  }

  /** Records that any tests may be declared anywhere in the file, with any dependencies. */
  private giveUp(why: string): void {
    this.builder.declarations++
    this.incomplete = true
    this.builder.addUnknown(this.top, why)
  }
}

/** The start of `node`, and its line, for a message. */
function cite(node: Node, { scope }: Position): string {
  const { source } = scope.module
  const [start = ''] = source.text.slice(node.start, Math.min(node.end, node.start + 40)).split(/[\r\n]/)
  return `${start}${start.length < node.end - node.start ? '…' : ''} at line ${source.lineAt(node.start)}`
}

function hasItems(node: Node): boolean {
  return Boolean(itemsOf(unwrap(node))?.length)
}

function isSpread(node: Node): boolean {
  return node.type === 'SpreadElement'
}

/** Vitest skips a test with no body, and takes `skip`, `todo` and `only` as options. */
function maySkip([, options, body]: readonly Node[]): boolean {
  if (!options) return true
  const keys = propertiesOf(options)
  if (keys) return keys.has('skip') || keys.has('todo')
  return body !== undefined && isFunction(body) && options.type !== 'Literal'
}
