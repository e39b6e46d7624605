import type { Inspection } from '@aftertaste/coordinator/command'
import type { SettingSource } from '@aftertaste/coordinator/settings'
import { compareFiles, type FileName, indexFile, type Test } from '@aftertaste/core/model'
import { planSuite, type SuitePlan } from '@aftertaste/core/plan'
import { AftertasteError, visible } from '@aftertaste/core/util'
import type { Host } from '../hosts.ts'
import { describeBroken, describeNoSelection, describeProblem } from './errors.ts'
import { loadInHost } from './host-process.ts'

export interface InspectedSuite extends SuitePlan {
  /** `inspection.files` is sorted by project and name, and `indexedFiles` is in the same order. */
  readonly inspection: Inspection
}

/**
 * Has the host load the files that `flags` and `args` ask for, runs no test, and calls `print`, which has stdout to
 * itself. For a suite that a run would refuse, it throws an `AftertasteError` instead.
 */
export async function inspectSuite(
  host: Host,
  flags: SettingSource,
  args: readonly string[],
  print: (suite: InspectedSuite) => void | Promise<void>,
): Promise<void> {
  await print(planInspection(await loadInHost(host, flags, args)))
}

/** Plans a loaded suite. Throws the errors that would fail a run before its tests start. */
export function planInspection(given: Inspection): InspectedSuite {
  const files = given.files.toSorted((left, right) => compareFiles(nameOf(left), nameOf(right)))
  const inspection = { ...given, files }
  const { settings, suite, broken, root, isNarrowed } = inspection
  const indexedFiles = files.map(({ tree }) => indexFile(tree))
  const matched = files.flatMap((file, index) => file.matched.map((at) => indexedFiles[index]?.tests[at - 1] as Test))
  const plan = planSuite({
    indexedFiles,
    matched,
    deps: settings.deps,
    rules: settings.rules,
    suite,
    broken,
    isNarrowed,
  })
  const errors = [
    ...broken.map(describeBroken),
    ...('problems' in plan ? plan.problems.map((problem) => describeProblem(problem, root)) : []),
    ...inspection.problems.map((problem) => problem.split('\n').map(visible).join('\n')),
    ...describeNoSelection(inspection, indexedFiles),
  ]
  if ('problems' in plan || errors.length > 0) throw new AftertasteError(errors.join('\n\n'))
  return { inspection, ...plan }
}

function nameOf({ tree: { file, project = '' } }: Inspection['files'][number]): FileName {
  return { file, project }
}
