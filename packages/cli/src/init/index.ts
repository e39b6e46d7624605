import { AftertasteError } from '@aftertaste/core/util'
import { findPackage, type Host } from '../hosts.ts'
import { link } from '../link/index.ts'
import { diff } from './diff.ts'
import { type Draft, saveDraft } from './draft.ts'
import { planInit, shown } from './plan.ts'

/** Does what it safely can, and then fails if a file is left for the user to edit. */
export function init(host: Host, cwd: string, { dryRun }: { dryRun: boolean }): void {
  if (!findPackage('aftertaste', cwd)) {
    throw new AftertasteError('The config will need aftertaste in the project. Run: npm install --save-dev aftertaste')
  }
  const { changed, refusals, warnings } = planInit(host, cwd)
  if (changed.length === 0 && refusals.length === 0) console.log('The config and package.json are already set up.')
  if (dryRun) preview(host, changed, cwd)
  else apply(host, changed, cwd)
  for (const warning of warnings) console.error(`\n${warning}`)
  if (refusals.length > 0) throw new AftertasteError(`\n${refusals.join('\n\n')}`)
}

function preview(host: Host, drafts: readonly Draft[], cwd: string): void {
  for (const { path, before, text } of drafts) console.log(`${diff(shown(path, cwd), before, text)}\n`)
  console.log(`Nothing was written. Without --dry-run, init also links the ${host.name} command.`)
}

function apply(host: Host, drafts: readonly Draft[], cwd: string): void {
  for (const draft of drafts) {
    saveDraft(draft)
    console.log(`${draft.before === undefined ? 'Created' : 'Edited'} ${shown(draft.path, cwd)}.`)
  }
  console.log(link(host, cwd))
}
