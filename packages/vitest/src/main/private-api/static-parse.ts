import { AsyncLocalStorage } from 'node:async_hooks'
import { readText } from '@aftertaste/coordinator/util'
import type { TestProject, TestSpecification, Vitest } from 'vitest/node'

type AsyncMethod = (...args: unknown[]) => Promise<unknown>

/** Each version has its own name for what editors, `vitest list` and `experimental.preParse` call. */
export const PARSERS: readonly string[] = ['experimental_parseSpecifications', 'parseSpecifications', 'parseFiles']

/** A use of an imported name, as Vite or the hoisting of `vi.mock` leaves it. */
const IMPORTED = /(?<=\b__(?:vite_ssr|vi)_import_\d+__\.)(?:sequentialGroup|inOrderGroup|step)\b/g
const IMPORTS_STEP = /\bimport\s*(?:\{[^}]*\bstep\b[^}]*\}|\*\s*as\s+[\w$]+)\s*from\s*['"]aftertaste['"]/

/**
 * Makes Vitest's static parser see our groups and steps. It knows tests by the name of the function, so it is given code
 * in which they are `describe` and `test`. That code cannot run, so only callers inside a parse get it.
 */
export function showToParser(vitest: Vitest): void {
  const parsed = new AsyncLocalStorage<ReadonlySet<unknown> | undefined>()
  const wrapped = new WeakSet<object>()
  let open = 0
  const renameAfter = (original: AsyncMethod, args: unknown[]): Promise<unknown> => {
    const paths = parsed.getStore()
    const path = paths && args.find((arg) => paths.has(arg))
    if (!path) return original(...args)
    // One transformer may call another, and cache what that returns.
    return parsed.run(undefined, original, ...args).then((result) => renamed(result, String(path)))
  }
  for (const name of [...PARSERS, 'experimental_parseSpecification']) {
    wrap(vitest, name, (parse, args) => {
      const specs = [args[0]].flat() as TestSpecification[]
      for (const [holder, method] of [...new Set(specs.map(({ project }) => project))].flatMap(transformersOf)) {
        if (!wrapped.has(holder)) wrap(holder, method, renameAfter)
        wrapped.add(holder)
      }
      open++
      // Following the async context slows every promise of the process.
      return parsed.run(new Set(specs.map(({ moduleId }) => moduleId)), parse, ...args).finally(() => {
        if (--open === 0) parsed.disable()
      })
    })
  }
}

function wrap(
  holder: object,
  name: string,
  wrapper: (original: AsyncMethod, args: unknown[]) => Promise<unknown>,
): void {
  const original: AsyncMethod | undefined = Reflect.get(holder, name)?.bind(holder)
  if (original) Reflect.set(holder, name, (...args: unknown[]) => wrapper(original, args))
}

/** The methods from which one version or another of the parser gets its code. */
function transformersOf(project: TestProject): [holder: object, method: string][] {
  return [
    ...Object.values(project.vite.environments).map((each): [object, string] => [each, 'transformRequest']),
    [project.vite, 'ssrTransform'],
    [Reflect.get(project, '_transformService') ?? {}, 'transform'],
  ]
}

/** The new names are padded, so that the source map still holds. Other libraries have a `step` too. */
function renamed(result: unknown, path: string): unknown {
  const { code } = Object(result)
  if (typeof code !== 'string') return result
  let hasSteps: boolean | undefined
  const rename = (name: string): string => {
    if (name !== 'step') return 'describe'.padEnd(name.length)
    hasSteps ??= IMPORTS_STEP.test(readText(path) ?? '')
    return hasSteps ? 'test' : name
  }
  return { ...Object(result), code: code.replace(IMPORTED, rename) }
}
