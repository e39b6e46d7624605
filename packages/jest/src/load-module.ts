import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'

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
