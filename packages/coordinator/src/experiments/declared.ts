import type { FileName } from '@aftertaste/core/model'
import { lockRulesOf } from '@aftertaste/core/plan'
import { append } from '@aftertaste/core/util'
import type { ExperimentResult } from '../experiment.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'

/** What is declared between the files that have run, so that a search need not find it again. */
export function declaredIn(suite: Suite): Pick<ExperimentResult, 'declaredOrder' | 'declaredLocks'> {
  const done = suite.testFiles.filter(({ phase }) => phase === 'done')
  const stages = [...new Set(done.map(({ stage }) => stage))].sort((left, right) => left - right)
  const staged = done.flatMap((prerequisite) => {
    const next = stages[stages.indexOf(prerequisite.stage) + 1]
    return done.filter(({ stage }) => stage === next).map((dependant) => ({ prerequisite, dependant }))
  })
  const holders = new Map<string, FileName[]>()
  for (const testFile of done) {
    for (const { name, shared } of lockRulesOf(testFile.file, suite.settings.rules).flatMap(({ lock = [] }) => lock))
      if (!shared && (suite.settings.locks[name] ?? 1) === 1) append(holders, name, nameOf(testFile))
  }
  return {
    declaredOrder: [...suite.edgesOf(done), ...staged].map((edge) => [
      nameOf(edge.prerequisite),
      nameOf(edge.dependant),
    ]),
    declaredLocks: [...holders.values()],
  }
}

function nameOf({ file: { file, project } }: TestFileState): FileName {
  return { file, project }
}
