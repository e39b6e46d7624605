import { randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'

/** Returns `undefined` if `action` throws. For file system calls whose failure only means that nothing is there. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

export function isFile(path: string): boolean {
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile()) ?? false
}

/** With no byte-order mark. `undefined` if the file cannot be read. */
export function readText(path: string): string | undefined {
  return attempt(() => readFileSync(path, 'utf8').replace(/^\ufeff/, ''))
}

/** Replaces a file atomically, so that nobody reads half of it. Returns false on failure. */
export function replaceFile(path: string, text: string): boolean {
  const draft = `${path}.${randomUUID()}.tmp`
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(draft, text)
    renameSync(draft, path)
    return true
  } catch {
    discard(draft)
    return false
  }
}

export function discard(path: string): void {
  attempt(() => rmSync(path, { force: true }))
}
