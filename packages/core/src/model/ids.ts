import { compareText } from '../util/index.ts'

export interface FileName {
  /** Relative to the root, with `/`. */
  readonly file: string
  readonly project: string
}

/** A test is identified by its project, file and position. Paths may repeat. */
export interface TestId extends FileName {
  readonly path: readonly string[]
  /** From 1, in the order of declaration. */
  readonly position: number
}

/** A test, or a whole file if `path` is empty. */
export interface Place extends FileName {
  readonly path: readonly string[]
  readonly position?: number
  /** For a whole file: what went wrong, as a clause to follow its name, such as "which did not load". */
  readonly fault?: string
}

/** A copy of only the identifying fields, which is safe to send or store. */
export function idOf({ project, file, path, position }: TestId): TestId {
  return { project, file, path, position }
}

export function wholeFile({ file, project }: FileName, fault: string): Place {
  return { file, project, path: [], fault }
}

/** A string that identifies a file within a run, for use as a map key. */
export function keyOf({ file, project }: FileName): string {
  return `${project}\0${file}`
}

export function compareFiles(left: FileName, right: FileName): number {
  return compareText(keyOf(left), keyOf(right))
}

export function nameOfFile({ file, project }: FileName): string {
  return project ? `[${project}] ${file}` : file
}

/**
 * A test's path as the hosts print it, then its file. `reader` is the file that the message is about: its project is
 * left out of the name, and so is the file if the test is in it.
 */
export function nameOfTest(place: Place, reader?: FileName): string {
  const name = place.path.join(' > ')
  const sameProject = reader?.project === place.project
  if (name && sameProject && reader.file === place.file) return name
  const file = sameProject ? place.file : nameOfFile(place)
  if (place.fault) return `${file}, ${place.fault}`
  return name && file ? `${name} (${file})` : name || file
}

/** `path` as seen from the folder `root`, with `/`. Both are absolute, with either kind of slash. */
export function relativeName(root: string, path: string): string {
  const [from, to] = [segments(root), segments(path)]
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/')
}

/** Tools on Windows disagree on the case of the drive letter. */
function segments(path: string): string[] {
  const isWindows = /^(?:[a-z]:[\\/]|\\\\)/i.test(path)
  const parts = isWindows ? path.replace(/^[a-z]:/, (drive) => drive.toUpperCase()).split(/[\\/]/) : path.split('/')
  return parts.filter(Boolean)
}
