import type { DeclaredGroup } from '@aftertaste/core/model'
import type { Node, Program } from 'oxc-parser'
import type { SourceFile } from './source.ts'
import { type AnyFunction, callOf, isFunction, keyOf, propertiesOf, specifierOf, unwrap } from './syntax.ts'

/** `it`, `describe` or one of our declarations, with the modifiers that it has been given. */
export interface Declarer {
  readonly kind: 'test' | 'group' | 'block' | 'after' | 'configure'
  readonly order?: DeclaredGroup['order']
  /** The call returns a handle, which `after` takes as a target. */
  readonly hasHandle?: true
  readonly only?: true
  /** The declared tests may be skipped. */
  readonly doubt?: true
  /** The argument of `.each` or `.for`. */
  readonly table?: Node | undefined
  /** A modifier that has yet to be called, as in `it.each`. */
  readonly awaits?: string | undefined
}

/** A source file to read, with an optional way to look into the helper modules that it imports. */
export interface Module {
  readonly source: SourceFile
  /**
   * Looks up the export `name` of a helper: an imported module that itself imports aftertaste. With no name, it gives
   * the helper's top-level code.
   */
  readonly helper?: ((specifier: string, name?: string) => Meaning) | undefined
}

/** The names that are visible at one place in a module. */
export interface LexicalScope {
  readonly module: Module
  lookUp(name: string): Meaning
  /** An empty scope inside this one. A `var` declared there stays there, as in a function. */
  nested(): LexicalScope
  /** The scope of a block that holds `statements`. */
  block(statements: readonly Node[]): LexicalScope
  /** The scope inside `node`. A loop's head, a `catch` and a `switch` declare variables outside any block. */
  inside(node: Node, parts: readonly Node[]): LexicalScope
  /** The scope of a call of `node`. `args` has, by position, what is known of the arguments. */
  call(node: AnyFunction, args: readonly Meaning[]): LexicalScope
}

/** A function, or the top level of a helper module, with the names that it can see. */
export interface Closure {
  readonly kind: 'closure'
  readonly node: AnyFunction | Program
  readonly scope: LexicalScope
}

/** What an expression is known to be, from its syntax alone. `undefined` if it is unknown, or none of these. */
export type Meaning =
  | Declarer
  | Closure
  | { readonly kind: 'hook' }
  /** `vi`, `jest`, `expect` and `console`, which declare no test. */
  | { readonly kind: 'harmless' }
  /** An imported module, or with no `specifier`, the global object. */
  | { readonly kind: 'module'; readonly specifier?: string }
  | { readonly kind: 'array' }
  /**
   * An object literal. Its members could be replaced at run time, so it is recognised only when `Module.helper` is set.
   * Such a sketch is only a hint, and never rules a file out.
   */
  | { readonly kind: 'object'; readonly node: Node; readonly scope: LexicalScope }
  /** The handle that a step or an ordered group returns. */
  | { readonly kind: 'handle'; readonly id: number }
  | undefined

const HOOK = /^(?:before|after|around)(?:All|Each)$/
const TRUSTED_MODULES = ['vitest', '@jest/globals', 'aftertaste']
const ARRAY_METHOD = /^(?:map|flatMap|filter|concat|slice|flat|sort|reverse|toSorted|toReversed)$/

const named = (names: string, meaning: Meaning): [string, Meaning][] => names.split(' ').map((name) => [name, meaning])

const WELL_KNOWN = new Map([
  ...named('it test', { kind: 'test' }),
  ...named('step', { kind: 'test', hasHandle: true }),
  ...named('xit xtest', { kind: 'test', doubt: true }),
  ...named('fit', { kind: 'test', only: true }),
  ...named('describe suite', { kind: 'group' }),
  ...named('xdescribe', { kind: 'group', doubt: true }),
  ...named('fdescribe', { kind: 'group', only: true }),
  // Both types of `sequentialGroup` order and pull in the same tests.
  ...named('sequentialGroup', { kind: 'group', order: 'AllSucceed', hasHandle: true }),
  ...named('inOrderGroup', { kind: 'group', order: 'InOrder', hasHandle: true }),
  ...named('after', { kind: 'after' }),
  ...named('configureGroup', { kind: 'configure' }),
  ...named('withResource withLock runAlone withOptions withTerminal', { kind: 'block' }),
  ...named('vi vitest jest expect console', { kind: 'harmless' }),
  ...named('globalThis global window', { kind: 'module' }),
])

export function globalNamed(name: string): Meaning {
  return HOOK.test(name) ? { kind: 'hook' } : WELL_KNOWN.get(name)
}

export function isDeclarer(meaning: Meaning): meaning is Declarer {
  return /^(?:test|group|block|after|configure)$/.test(meaning?.kind ?? '')
}

export function isMutable(meaning: Meaning): boolean {
  return meaning?.kind === 'array' || meaning?.kind === 'object'
}

export function isTrusted(specifier: string | undefined): boolean {
  return specifier === undefined || TRUSTED_MODULES.includes(specifier)
}

/**
 * The meaning of the export `name`, imported as `local`. From a module that is not trusted, a well-known name such as
 * `test` keeps its meaning only if the importer does not rename it.
 */
export function imported(scope: LexicalScope, specifier: string | undefined, name: string, local?: string): Meaning {
  if (specifier === undefined || isTrusted(specifier)) {
    return name === 'default' && specifier ? { kind: 'module', specifier } : globalNamed(name)
  }
  const kept = local !== undefined && (name === local || name === 'default') ? globalNamed(local) : undefined
  return kept ?? scope.module.helper?.(specifier, name)
}

export function meaningOf(given: Node, scope: LexicalScope): Meaning {
  const node = unwrap(given)
  if (isFunction(node)) return { kind: 'closure', node, scope }
  if (node.type === 'Identifier') return scope.lookUp(node.name)
  if (node.type === 'ArrayExpression') return { kind: 'array' }
  if (node.type === 'ObjectExpression' && scope.module.helper) return { kind: 'object', node, scope }
  if (node.type === 'MemberExpression') return memberOf(meaningOf(node.object, scope), keyOf(node), scope)
  if (node.type === 'ConditionalExpression') {
    return either(meaningOf(node.consequent, scope), meaningOf(node.alternate, scope))
  }
  const specifier = specifierOf(node)
  return specifier === undefined ? resultOf(node, scope) : { kind: 'module', specifier }
}

export function memberOf(object: Meaning, key: string | undefined, scope: LexicalScope, local?: string): Meaning {
  if (key === undefined) return undefined
  if (object?.kind === 'module') return imported(scope, object.specifier, key, local)
  if (object?.kind === 'object') {
    const value = propertiesOf(object.node)?.get(key)
    return value && meaningOf(value, object.scope)
  }
  if (!isDeclarer(object) || object.awaits) return undefined
  if (/^(?:concurrent|sequential|shuffle|fails|failing)$/.test(key)) return object
  if (/^(?:each|for|skipIf|runIf|extend|scoped|override)$/.test(key)) return { ...object, awaits: key }
  if (key === 'skip' || key === 'todo') return { ...object, doubt: true }
  if (key === 'only') return { ...object, only: true }
  return key === 'describe' || key === 'suite' || HOOK.test(key) ? globalNamed(key) : undefined
}

function resultOf(node: Node, scope: LexicalScope): Meaning {
  const { callee, args = [] } = callOf(node) ?? {}
  if (!callee) return undefined
  if (callee.type === 'MemberExpression' && returnsArray(unwrap(callee.object), keyOf(callee) ?? '', scope)) {
    return { kind: 'array' }
  }
  const called = meaningOf(callee, scope)
  if (!isDeclarer(called)) return undefined
  const { awaits, ...declarer } = called
  if (awaits === 'each' || awaits === 'for') return { ...declarer, table: args[0] }
  if (awaits === 'skipIf' || awaits === 'runIf') return { ...declarer, doubt: true }
  if (awaits) return declarer
  return declarer.hasHandle && { kind: 'handle', id: node.start }
}

function returnsArray(object: Node, method: string, scope: LexicalScope): boolean {
  if (ARRAY_METHOD.test(method)) return meaningOf(object, scope)?.kind === 'array'
  return (
    object.type === 'Identifier' && /^(?:Object\.(?:keys|values|entries)|Array\.from)$/.test(`${object.name}.${method}`)
  )
}

/** For `ready ? it : it.skip`. */
function either(left: Meaning, right: Meaning): Meaning {
  if (!isDeclarer(left) || !isDeclarer(right) || left.kind !== right.kind) return undefined
  return [left, right].some(({ awaits, table }) => awaits || table) ? undefined : { ...left, ...right, doubt: true }
}
