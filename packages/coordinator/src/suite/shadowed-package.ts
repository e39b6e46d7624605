import { basename } from 'node:path'
import type { HostName, SuiteFile } from '../host.ts'
import { CONFIG_FILE } from '../settings/config-file.ts'

const FIXES: Record<HostName, string> = {
  jest: "Put 'node_modules' first in Jest's moduleDirectories",
  vitest: "Add aftertaste() to the plugins of the file's own project",
}

/** A host that looks for imports in the root, and tries `.json`, takes aftertaste.json for the package. */
export async function shadowWarnings(host: HostName, failed: readonly SuiteFile[]): Promise<string[]> {
  for (const { resolve, path } of new Map(failed.map((file) => [file.resolve, file])).values()) {
    const found = await resolve('aftertaste', path)
    if (found && basename(found) === CONFIG_FILE)
      return [`An import of 'aftertaste' gives ${found}, and not the package. ${FIXES[host]}.`]
  }
  return []
}
