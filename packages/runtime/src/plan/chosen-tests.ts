import { keyOf, type Test } from '@aftertaste/core/model'
import { alternativesOf, parsePattern } from '@aftertaste/core/pattern'
import type { ExperimentConfig } from '@aftertaste/core/protocol'
import type { LoadedFile } from './loaded-file.ts'

/**
 * The file as an experiment wants it. The chosen tests change places only with each other, so a test that they pull in
 * runs where it would in an ordinary run.
 */
export function withChosenTests(file: LoadedFile, { chosen, replay }: ExperimentConfig): LoadedFile {
  const { tests } = file.indexedFile
  const wanted = chosen[keyOf(file.indexedFile)] ?? 'host'
  if (replay !== undefined) {
    const turns = alternativesOf(parsePattern(replay)).flatMap((each) => tests.filter((test) => each.matches(test)))
    return withOnly(file, [...new Set(turns)])
  }
  if (wanted === 'host') return file
  if (typeof wanted === 'string')
    return { ...file, isReordered: true, hostOrder: wanted === 'declared' ? tests : tests.toReversed() }
  return withOnly(
    file,
    wanted.flatMap((position) => tests[position - 1] ?? []),
  )
}

function withOnly(file: LoadedFile, queue: readonly Test[]): LoadedFile {
  const { tests } = file.indexedFile
  const members = new Set(queue)
  let next = 0
  return {
    ...file,
    isReordered: true,
    hostOrder: tests.map((test) => (members.has(test) ? (queue[next++] as Test) : test)),
    isKeptByHost: (test) => members.has(test) && file.isKeptByHost(test),
  }
}
