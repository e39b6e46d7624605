import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import type { JestProjectConfig } from './host-types.ts'

export interface Transform {
  createScriptTransformer(config: JestProjectConfig): Promise<{
    requireAndTranspileModule<Module>(path: string, use?: (module: Module) => unknown): Promise<Module>
  }>
}

const TRANSFORM = /[\\/]@jest[\\/]transform[\\/]build[\\/]index\.js$/

/** The default export of the CommonJS or ES module at `path`. */
export async function loadDefault<Value>(path: string): Promise<Value> {
  let module: { __esModule?: boolean; default?: Value; [Symbol.toStringTag]?: string }
  try {
    module = createRequire(path)(path)
  } catch (error) {
    if (!/^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)$/.test((error as { code?: string }).code ?? '')) throw error
    module = await import(pathToFileURL(path).href)
  }
  return (module.__esModule || module[Symbol.toStringTag] === 'Module' ? module.default : module) as Value
}

/**
 * Loads the project's `testRunner`. One outside node_modules may need the project's transforms, so `@jest/transform` is
 * taken from the module cache, where Jest put it to load our own test runner.
 */
export async function loadTestRunner<Value>(config: JestProjectConfig, path: string): Promise<Value> {
  const require = createRequire(path)
  const found = /[\\/]node_modules[\\/]/.test(path)
    ? undefined
    : Object.keys(require.cache).find((each) => TRANSFORM.test(each))
  if (!found) return loadDefault(path)
  const transform: Transform = require(found)
  return (await transform.createScriptTransformer(config)).requireAndTranspileModule(path)
}
