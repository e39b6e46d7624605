import type { Briefing } from '@aftertaste/core/briefing'
import { noMatchError } from './report/no-match.ts'
import { summarize } from './report/summary.ts'
import type { FileResult } from './results.ts'
import type { Settings } from './settings/index.ts'

export interface RunOptions {
  readonly root: string
  readonly settings: Settings
  readonly passWithNoTests: boolean
}

export interface Verdict {
  /** The run must fail, whatever the host makes of it. */
  readonly failed: boolean
  /** For stderr, after the host's reporters. Empty if there is nothing to add. */
  readonly text: string
}

export function briefingFor({ root, settings }: RunOptions): Briefing {
  return { root, patterns: settings.patterns.map(({ text }) => text), deps: settings.deps }
}

export function judge(options: RunOptions, files: readonly FileResult[]): Verdict {
  const error = options.passWithNoTests ? undefined : noMatchError(options.settings, files)
  const lines = [...summarize(files), ...(error ? [error] : [])]
  return { failed: error !== undefined, text: lines.length > 0 ? `\naftertaste\n${lines.join('\n')}\n` : '' }
}
