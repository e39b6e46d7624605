import { stripVTControlCharacters } from 'node:util'
import type { Inspection } from '@aftertaste/coordinator/command'
import type { FileResult } from '@aftertaste/coordinator/results'
import { noMatchError } from '@aftertaste/coordinator/summary'
import { type IndexedFile, nameOfFile } from '@aftertaste/core/model'
import type { Problem } from '@aftertaste/core/plan'
import { visible } from '@aftertaste/core/util'
import { withUserFrames } from '../stack.ts'
import { shortSite } from './site.ts'

export function describeBroken(result: FileResult): string {
  const text = withUserFrames(stripVTControlCharacters((result.errors ?? []).join('\n')))
  return section(`Cannot load ${nameOfFile(result)}:`, text.split(/\r?\n/))
}

export function describeProblem({ message, site, files }: Problem, root: string): string {
  const lines = [...message.split('\n'), ...(site ? [`at ${shortSite(site, root)}`] : [])]
  return section(`Cannot plan ${files.map(nameOfFile).join(', ')}:`, lines)
}

/** The error if the patterns select nothing, and otherwise an empty list. */
export function describeNoSelection(inspection: Inspection, indexedFiles: readonly IndexedFile[]): string[] {
  const { settings, passWithNoTests, files, broken, excluded } = inspection
  if (passWithNoTests || files.length + excluded.length === 0 || files.some(({ matched }) => matched.length > 0))
    return []
  const loaded = indexedFiles.map(({ file, project, tests }) => ({
    file,
    project,
    broken: false,
    tests: tests.map(({ path, position }) => ({ file, project, path, position, outcome: 'skipped' as const })),
  }))
  const lines = noMatchError(settings, [...loaded, ...broken], excluded)
  return lines.length > 0 ? [lines.map(visible).join('\n')] : []
}

function section(title: string, lines: readonly string[]): string {
  return [title, ...lines.map((line) => `  ${line.replaceAll('\t', '  ')}`.trimEnd())].map(visible).join('\n').trimEnd()
}
