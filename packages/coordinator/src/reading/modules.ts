import type { ModuleExportName, Node, Program } from 'oxc-parser'
import { bind } from './bindings.ts'
import { type At, define, type Env, nested, newFrame, type Reading, shortPath, where } from './env.ts'
import { evaluate } from './expressions.ts'
import { readVariable } from './globals.ts'
import { fromJson } from './literals.ts'
import { getMember, setMember } from './members.ts'
import { declaredBy, varsOf } from './names.ts'
import { hoist, run } from './statements.ts'
import { argument, builtin, type Cell, foreign, is, isExact, native, type Thing, type Value } from './values.ts'

export interface Module {
  /** What `import * as` gives, for an ES module. */
  readonly namespace?: Thing
  /** What `require` gives. */
  exports(): Value
}

const MAX_JSON = 200_000

/** Runs the module if it is the project's own and has not run yet. Gives its namespace, or what `require` returns. */
export function importModule(at: At, specifier: Value, how: 'import' | 'require'): Value {
  const { reading, source } = at.env
  const { library, outline, heap, flow, mocks } = reading
  if (typeof specifier !== 'string' || !isExact(specifier)) {
    const mayDeclare = library.mayDeclare(reading.path)
    outline.open(`imports a module whose name is not known ${where(at)}`, mayDeclare)
    return foreign('of a module whose name is not known', mayDeclare)
  }
  const found = library.files.resolve(specifier, source.path)
  switch (found.kind) {
    case 'host':
    case 'aftertaste':
      return builtin(found.kind)
    case 'builtin':
      return builtin(`node:${specifier.replace(/^node:/, '')}`)
    case 'asset':
      return heap.unknown()
    case 'package':
      return foreign(`of the package ${found.name}`, found.usesAftertaste)
    case 'unresolved':
      outline.open(`imports ${specifier} ${where(at)}, which is neither a file nor an installed package`)
      return foreign(`of ${specifier}`)
  }
  const isMocked = mocks.paths.has(found.path)
  const [added, isSure] = [outline.added, !flow.region && !isMocked]
  const module = reading.modules.get(found.path) ?? load(reading, found.path)
  // It runs once, at whichever import comes first.
  if (!isSure && outline.added > added) {
    outline.openAnywhere(
      `may import ${specifier} ${where(at)}, which may declare tests`,
      library.mayDeclare(found.path),
    )
  }
  const value = how === 'require' ? module.exports() : (module.namespace ?? namespaceOf(at, module.exports()))
  return isMocked ? heap.unknown([value, mocks.made]) : value
}

export function requireFrom(env: Env): Value {
  const { library, path } = env.reading
  const anyModule = {
    ...foreign('of a module'),
    // Asked only when it matters, since a cached sketch is checked by asking again.
    get usesAftertaste(): boolean {
      return library.mayDeclare(path)
    },
  }
  const require = native([anyModule], ({ node }, args) => importModule({ env, node }, argument(args, 0), 'require'))
  return { ...require, members: builtin('require') }
}

export function load(reading: Reading, path: string): Module {
  const { library, heap, flow, outline, modules } = reading
  const source = library.source(path)
  const outer: Env = { reading, source, scope: { cells: new Map(), parent: undefined }, frame: newFrame() }
  const register = (module: Module): Module => {
    modules.set(path, module)
    return module
  }
  const { program } = source
  if (path.endsWith('.json')) {
    const data = readJson(outer, source.text)
    return register({ exports: () => data })
  }
  if (typeof program === 'string') {
    const name = path === reading.path ? 'the file' : shortPath(reading, path)
    outline.open(`${name} ${program}`, library.mayDeclare(path))
    return register({ exports: () => foreign(`of ${name}`, library.mayDeclare(path)) })
  }

  const holder = heap.object([['exports', heap.object()]])
  const exports = (): Value => getMember({ env: outer, node: program }, holder, 'exports')
  define(outer, 'module', holder)
  define(outer, 'exports', exports())
  define(outer, 'require', requireFrom(outer))
  const isModule = program.body.some(({ type }) => type.startsWith('Export'))
  const namespace = { ...heap.object(), vague: true }
  const module = register(isModule ? { namespace, exports: () => namespace } : { exports })
  const { region } = flow
  runProgram(nested(outer), program, namespace)
  flow.region = region
  return module
}

function runProgram(env: Env, program: Program, namespace: Thing): void {
  hoist(env, program.body, varsOf(program))
  // Exports come first, since a module that this one imports may import it in turn.
  for (const node of program.body) exportOwn(env, node, namespace)
  for (const node of program.body) link(env, node, namespace)
  for (const node of program.body) {
    if (node.type === 'TSExportAssignment') {
      setMember({ env, node }, readVariable(env, 'module'), 'exports', evaluate(env, node.expression))
    } else if (node.type !== 'ExportDefaultDeclaration') {
      if (run(env, node)) return
    } else if (declaredBy(node).length > 0) run(env, node.declaration)
    else
      bind(
        env,
        { type: 'Identifier', name: 'default', start: node.start, end: node.end },
        evaluate(env, node.declaration),
      )
  }
}

function exportOwn(env: Env, node: Node, namespace: Thing): void {
  const share = (name: string, local: string): void =>
    void namespace.props.set(
      name,
      view(() => readVariable(env, local)),
    )
  if (node.type === 'ExportDefaultDeclaration') {
    define(env, 'default', undefined)
    share('default', declaredBy(node)[0] ?? 'default')
  }
  if (node.type !== 'ExportNamedDeclaration' || node.source || node.exportKind === 'type') return
  for (const name of declaredBy(node)) share(name, name)
  for (const { exported, local, exportKind } of node.specifiers) {
    if (exportKind !== 'type') share(nameOf(exported), nameOf(local))
  }
}

function link(env: Env, node: Node, namespace: Thing): void {
  const at = { env, node }
  if (node.type === 'ImportDeclaration' && node.importKind !== 'type') {
    const values = node.specifiers.filter((part) => part.type !== 'ImportSpecifier' || part.importKind !== 'type')
    if (values.length === 0 && node.specifiers.length > 0) return
    const from = importModule(at, node.source.value, 'import')
    for (const part of values) {
      const key = part.type === 'ImportSpecifier' ? nameOf(part.imported) : 'default'
      const read = (): Value => (part.type === 'ImportNamespaceSpecifier' ? from : getMember(at, from, key))
      env.scope.cells.set(part.local.name, view(read))
    }
  } else if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
    const from = importModule(at, node.source.value, 'import')
    if (node.exported) namespace.props.set(nameOf(node.exported), env.reading.heap.cell(from))
    else namespace.inherits.push(from)
  } else if (node.type === 'ExportNamedDeclaration' && node.source && node.exportKind !== 'type') {
    const from = importModule(at, node.source.value, 'import')
    for (const { exported, local } of node.specifiers) {
      const cell = view(() => getMember(at, from, nameOf(local)))
      namespace.props.set(nameOf(exported), cell)
    }
  }
}

/** How CommonJS exports look to `import`. */
function namespaceOf(at: At, exports: Value): Value {
  if (is(exports, 'foreign') || (is(exports, 'thing') && exports.props.has('__esModule'))) return exports
  const { heap } = at.env.reading
  return { ...heap.object([['default', exports]]), inherits: [exports], vague: true }
}

function readJson(env: Env, text: string): Value {
  let data: unknown
  try {
    data = text.length > MAX_JSON ? undefined : JSON.parse(text)
  } catch {
    // The host reports it, or reads a dialect that allows it. Either way it declares nothing.
  }
  return data === undefined ? env.reading.heap.unknown() : fromJson(env, data)
}

function view(link: () => Value): Cell {
  return { value: undefined, born: 0, link }
}

function nameOf(name: ModuleExportName): string {
  return name.type === 'Identifier' ? name.name : name.value
}
