import { fstatSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { ExperimentPlan } from '@aftertaste/coordinator/experiment'
import { attempt, filesOnDisk } from '@aftertaste/coordinator/util'
import type { TestId } from '@aftertaste/core/model'
import { AftertasteError } from '@aftertaste/core/util'
import type { LabResult } from './host-lab.ts'
import type { SearchRun } from './search-run.ts'
import { listed, listedTests } from './wording.ts'

/** How often a changed result must stay changed. It takes more to rule out chance if no file on disk shows a cause. */
const TRIES_WITH_FILES = 3
const TRIES = 7
const MOST_SCANNED = 50_000

const ASK = "Pass --reset with a shell command that restores it, as in --reset 'npm run db:reset'."

/**
 * With no `--reset`: repeats an experiment, and throws if a result changes for good, as state must then outlive a run.
 * Resolves with the tests whose results go back and forth.
 */
export async function checkState(search: SearchRun, plan: ExperimentPlan, first: LabResult): Promise<TestId[]> {
  const { lab } = search
  const second = await lab.perform(plan)
  const differ = (test: TestId, other: LabResult): boolean => second.passed.has(test) !== other.passed.has(test)
  const changed = [...new Set([...first.passed, ...second.passed])].filter((test) => differ(test, first))
  if (changed.length === 0) return []
  const files = changedFiles(search)
  let lasting = changed
  for (let tries = 0; tries < (files.length > 0 ? TRIES_WITH_FILES : TRIES) && lasting.length > 0; tries++) {
    const again = await lab.perform(plan)
    lasting = lasting.filter((test) => !differ(test, again))
  }
  if (lasting.length === 0) return changed
  throw new AftertasteError(
    [
      'State outlives a run. The same experiment gave another result the first time than ever after, for:',
      ...listedTests(lasting),
      ...(files.length > 0 ? ['The runs changed these files:', ...listed(files)] : []),
      `${ASK} If these tests are only flaky, pass --reset "exit 0".`,
    ].join('\n'),
  )
}

/** State that was there before the first run changes no result, so only the disk can show it. */
export function leftoverWarning(search: SearchRun): string[] {
  const files = search.lab.reset === undefined ? changedFiles(search) : []
  if (files.length === 0) return []
  return [
    'Warning: the runs changed these files, and nothing reset them:',
    ...listed(files),
    `If tests read that state, it can hide what they need. ${ASK}`,
  ]
}

function changedFiles({ lab: { root }, startedAt }: SearchRun): string[] {
  const ownOutput = [1, 2].map((descriptor) => attempt(() => fstatSync(descriptor).ino))
  const changed: string[] = []
  let scanned = 0
  for (const file of filesOnDisk(root, '**')) {
    const stats = attempt(() => statSync(join(root, file)))
    if (stats && stats.mtimeMs > startedAt && !ownOutput.includes(stats.ino)) changed.push(file)
    if (++scanned === MOST_SCANNED) break
  }
  return changed.sort()
}
