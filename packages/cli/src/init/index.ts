import { AftertasteError } from '@aftertaste/core/util'
import { JEST } from '@aftertaste/jest/versions'
import { VITEST } from '@aftertaste/vitest/versions'
import { type Host, ownPackage } from '../hosts.ts'
import { link } from '../link/index.ts'
import { diff } from './diff.ts'
import { type Draft, saveDraft } from './draft.ts'
import { planInit, shown } from './plan.ts'

export interface InitOptions {
  readonly dryRun: boolean
  /** The configs to edit, in place of the one that the host would find. */
  readonly configs: readonly string[]
}

/** Does what it safely can, and then fails if a file is left for the user to edit. */
export function init(host: Host, cwd: string, { dryRun, configs }: InitOptions): void {
  ;(host.name === 'jest' ? JEST : VITEST).check(host.version)
  ownPackage(cwd, 'The config')
  const { changed, refusals, warnings, advice } = planInit(host, cwd, configs)
  if (changed.length === 0 && refusals.length === 0) console.log('The config and package.json are already set up.')
  if (dryRun) preview(host, changed, cwd)
  else apply(host, changed, cwd)
  for (const text of advice) console.log(`\n${text}`)
  for (const warning of warnings) console.error(`\n${warning}`)
  if (refusals.length > 0) throw new AftertasteError(`\n${refusals.join('\n\n')}`)
}

function preview(host: Host, drafts: readonly Draft[], cwd: string): void {
  for (const { path, before, text } of drafts) console.log(`${diff(shown(path, cwd), before, text)}\n`)
  const rest = process.versions.pnp ? '' : ` Without --dry-run, init also links the ${host.name} command.`
  console.log(`Nothing was written.${rest}`)
}

function apply(host: Host, drafts: readonly Draft[], cwd: string): void {
  for (const draft of drafts) {
    saveDraft(draft)
    console.log(`${draft.before === undefined ? 'Created' : 'Edited'} ${shown(draft.path, cwd)}.`)
  }
  console.log(link(host, cwd))
}
