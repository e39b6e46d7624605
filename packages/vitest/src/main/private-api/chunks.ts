import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

/** A function or class of Vitest's that none of its entries exports, from the chunks whose names start with `chunk`. */
export async function internalOf(distDir: string, chunk: string, name: string): Promise<unknown> {
  const folder = join(distDir, 'chunks')
  const files = existsSync(folder) ? readdirSync(folder) : []
  for (const file of files.filter((each) => each.startsWith(`${chunk}.`) && each.endsWith('.js'))) {
    const exported: unknown[] = Object.values(await import(pathToFileURL(join(folder, file)).href))
    const found = exported.find((value) => typeof value === 'function' && value.name === name)
    if (found) return found
  }
  return undefined
}
