import { cpSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { CHECKOUT, DIALECTS } from './hosts.ts'
import type { Host, Project, Run, RunOptions } from './index.ts'

/** A copy of an example with its own config. In the checkout it would find only the hosts at the root. */
export function exampleProject(host: Host, name: string, packages?: string[]): Project {
  const project = host.project({}, { packages, packageJson: { type: 'module' } })
  rmSync(join(project.root, DIALECTS[host.name].configFile))
  const filter = (path: string): boolean => basename(path) !== 'node_modules'
  cpSync(join(CHECKOUT, 'examples', name), project.root, { recursive: true, filter })
  return project
}

export function runExample(
  host: Host,
  name: string,
  { packages, args = [], env }: Pick<RunOptions, 'args' | 'env'> & { packages?: string[] },
): Promise<Run> {
  return exampleProject(host, name, packages).exec(host.name, [...DIALECTS[host.name].runArgs, ...args], { env })
}
