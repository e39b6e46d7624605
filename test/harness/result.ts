import { existsSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import type { Exit } from './process.ts'

export type Outcome = 'passed' | 'failed' | 'blocked' | 'skipped'

/** The part of the JSON report that both hosts share. */
export interface HostReport {
  success: boolean
  numTotalTests: number
  numPassedTests: number
  numFailedTests: number
  numPendingTests: number
  numTodoTests: number
  snapshot: Record<string, unknown>
  testResults: FileReport[]
}

export interface FileReport {
  name: string
  status: string
  message: string
  assertionResults: TestReport[]
}

export interface TestReport {
  ancestorTitles: string[]
  title: string
  status: string
  failureMessages: string[] | null
  meta?: { aftertaste?: { reason?: string } }
}

/** A test's key is its path joined by dots. Later tests with the same path end in ` #2`, ` #3` and so on. */
export interface Results {
  outcomes: Record<string, Outcome>
  /** Why a test did not run, for those where aftertaste says. */
  reasons: Record<string, string>
  /** The host's messages for each failed test. */
  failures: Record<string, string>
  trace: string[]
}

export interface FileResults extends Results {
  name: string
  failed: boolean
  /** The host's message for the file as a whole. */
  message: string
}

/** The results of the files in one folder, which are named relative to it. */
export interface FolderResults extends Results {
  /** The files in the host's report, sorted. */
  files: string[]
  /** One file's part of the run. Throws if the host did not report it. */
  file(name: string): FileResults
  /** How often each file was loaded, in a project with `countLoads`. */
  loads: Record<string, number>
}

export interface Run extends Exit, FolderResults {
  /** Missing if the host stopped before it reported. */
  json: HostReport | undefined
  folder(name: string): FolderResults
}

interface TraceEntry {
  file?: string
  event: string
}

export const reportFileIn = (logs: string): string => join(logs, 'report.json')

export const LOGS = ['trace', 'meetings', 'loads'] as const

export function readLog(logs: string, log: (typeof LOGS)[number]): TraceEntry[] {
  const lines = readFileSync(join(logs, log), 'utf8').split('\n')
  return lines.slice(0, -1).map((line) => JSON.parse(line))
}

export function readRun(exit: Exit, root: string, logs: string): Run {
  const reportFile = reportFileIn(logs)
  const json: HostReport | undefined = existsSync(reportFile) ? JSON.parse(readFileSync(reportFile, 'utf8')) : undefined
  const reports = (json?.testResults ?? []).toSorted((left, right) => left.name.localeCompare(right.name))
  const trace = readLog(logs, 'trace')
  const loaded = readLog(logs, 'loads')
  const nameOf = (path: string): string => relative(root, path).replaceAll(sep, '/')

  function file(name: string): FileResults {
    const own = reports.filter((report) => nameOf(report.name) === name)
    if (own.length === 0) throw new Error(`The host did not report ${name}. It printed:\n${exit.output}`)
    const ownTrace = trace.filter((entry) => entry.file !== undefined && nameOf(entry.file) === name)
    return {
      name,
      failed: own.some(({ status }) => status === 'failed'),
      message: own.map(({ message }) => message).join('\n'),
      ...resultsOf(own, ownTrace),
    }
  }

  function under(prefix: string): FolderResults {
    const isInside = (path: string | undefined) =>
      prefix === '' || (path !== undefined && nameOf(path).startsWith(prefix))
    const inside = (path: string) => nameOf(path).slice(prefix.length)
    const own = reports.filter(({ name }) => isInside(name))
    const loads: Record<string, number> = {}
    for (const { file } of loaded) if (file && isInside(file)) loads[inside(file)] = (loads[inside(file)] ?? 0) + 1
    return {
      ...resultsOf(
        own,
        trace.filter(({ file }) => isInside(file)),
      ),
      files: own.map(({ name }) => inside(name)),
      file: (name) => file(prefix + name),
      loads,
    }
  }

  return { ...exit, ...under(''), json, folder: (name) => under(`${name}/`) }
}

function resultsOf(reports: FileReport[], trace: TraceEntry[]): Results {
  const results: Results = { outcomes: {}, reasons: {}, failures: {}, trace: trace.map(({ event }) => event) }
  const seen = new Map<string, number>()
  for (const test of reports.flatMap((report) => report.assertionResults)) {
    const path = [...test.ancestorTitles, test.title].join('.')
    const count = (seen.get(path) ?? 0) + 1
    seen.set(path, count)
    const key = count === 1 ? path : `${path} #${count}`
    const reason = test.meta?.aftertaste?.reason
    results.outcomes[key] = outcomeOf(test.status, reason)
    if (reason !== undefined) results.reasons[key] = reason
    if (test.status === 'failed') results.failures[key] = (test.failureMessages ?? []).join('\n')
  }
  return results
}

function outcomeOf(status: string, reason: string | undefined): Outcome {
  if (status === 'passed' || status === 'failed') return status
  return reason?.startsWith('blocked by ') ? 'blocked' : 'skipped'
}
