import type { ImportDeclaration, Node, VariableDeclaration } from 'oxc-parser'
import {
  globalNamed,
  imported,
  isMutable,
  type LexicalScope,
  type Meaning,
  type Module,
  meaningOf,
  memberOf,
} from './meanings.ts'
import { type AnyFunction, keyOf, namesIn, stringOf } from './syntax.ts'

/** The variables of a block or a function. They hide the outer ones, and the globals. */
export class Bindings implements LexicalScope {
  readonly module: Module
  private readonly outer: Bindings | undefined
  /** The scope that a `var` belongs to: the innermost function, or the module. */
  private readonly varScope: Bindings
  private readonly bindings = new Map<string, () => Meaning>()

  constructor(outer: Bindings | Module, isBlock = false) {
    this.outer = outer instanceof Bindings ? outer : undefined
    this.module = outer instanceof Bindings ? outer.module : outer
    this.varScope = isBlock && this.outer ? this.outer.varScope : this
  }

  lookUp(name: string): Meaning {
    const binding = this.bindings.get(name)
    if (!binding) return this.outer ? this.outer.lookUp(name) : globalNamed(name)
    // A variable whose definition refers to itself finds this placeholder, so its meaning is unknown.
    this.bindings.set(name, () => undefined)
    const meaning = binding()
    this.bindings.set(name, () => meaning)
    return meaning
  }

  nested(): Bindings {
    return new Bindings(this)
  }

  block(statements: readonly Node[]): Bindings {
    const scope = new Bindings(this, true)
    for (const statement of statements) scope.declare(statement)
    return scope
  }

  inside(node: Node, parts: readonly Node[]): Bindings {
    if (node.type === 'CatchClause' && node.param) return this.block([node.param])
    if (node.type === 'SwitchStatement') return this.block(node.cases.flatMap(({ consequent }) => consequent))
    const declared = node.type.endsWith('Statement') ? parts.filter(({ type }) => type === 'VariableDeclaration') : []
    return declared.length > 0 ? this.block(declared) : this
  }

  call(node: AnyFunction, args: readonly Meaning[]): Bindings {
    const scope = new Bindings(node.type === 'FunctionExpression' && node.id ? this.block([node.id]) : this)
    for (const [index, param] of node.params.entries()) {
      for (const name of namesIn(param)) scope.bind(name, () => (param.type === 'Identifier' ? args[index] : undefined))
    }
    return scope
  }

  private declare(node: Node): void {
    if (node.type === 'ImportDeclaration') this.declareImports(node)
    else if (node.type === 'VariableDeclaration') this.declareVariables(node)
    else if (node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration') {
      if (node.declaration?.type.endsWith('Declaration')) this.declare(node.declaration)
    } else if (node.type === 'FunctionDeclaration' && node.id) this.bind(node.id.name, () => meaningOf(node, this))
    else if (/^(?:Class|TSEnum|TSModule|TSImportEquals)Declaration$/.test(node.type))
      this.hide((node as { id: Node }).id)
    else if (/^Identifier$|Pattern$/.test(node.type)) this.hide(node)
  }

  private declareImports({ specifiers, source: { value: specifier } }: ImportDeclaration): void {
    for (const each of specifiers) {
      const local = each.local.name
      if (each.type === 'ImportNamespaceSpecifier') this.bind(local, () => ({ kind: 'module', specifier }))
      else {
        const name =
          each.type === 'ImportSpecifier' ? (stringOf(each.imported) ?? namesIn(each.imported)[0]) : undefined
        this.bind(local, () => imported(this, specifier, name ?? 'default', local))
      }
    }
  }

  private declareVariables({ kind, declarations, declare }: VariableDeclaration): void {
    const owner = kind === 'var' ? this.varScope : this
    for (const { id, init } of declare ? [] : declarations) {
      if (init && id.type === 'Identifier') {
        owner.bind(id.name, () => {
          const meaning = meaningOf(init, this)
          return kind !== 'const' && isMutable(meaning) ? undefined : meaning
        })
      } else if (init && id.type === 'ObjectPattern') {
        for (const part of id.properties) {
          const local = part.type === 'Property' && part.value.type === 'Identifier' ? part.value.name : undefined
          if (local) owner.bind(local, () => memberOf(meaningOf(init, this), keyOf(part), this, local))
          else owner.hide(part)
        }
      } else owner.hide(id)
    }
  }

  private hide(pattern: Node | null): void {
    for (const name of pattern ? namesIn(pattern) : []) this.bind(name, () => undefined)
  }

  /** The meaning of a name that is declared twice is unknown. */
  private bind(name: string, meaning: () => Meaning): void {
    this.bindings.set(name, this.bindings.has(name) ? () => undefined : meaning)
  }
}
