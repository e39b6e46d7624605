export interface FileName {
  /** Relative to the root, with `/`. */
  readonly file: string
  readonly project: string
}

/** A test, or with an empty path a whole file. */
export interface Place extends FileName {
  readonly path: readonly string[]
  readonly position?: number
  /** What became of a whole file, as a clause: "which did not load". */
  readonly fault?: string
}

export function wholeFile({ file, project }: FileName, fault: string): Place {
  return { file, project, path: [], fault }
}

export function keyOf({ file, project }: FileName): string {
  return `${project}\0${file}`
}

export function nameOfFile({ file, project }: FileName): string {
  return project ? `[${project}] ${file}` : file
}

/** The path as the hosts print it, with its file unless that is the reader's own. */
export function nameOfTest(place: Place, reader?: FileName): string {
  const name = place.path.join(' > ')
  const sameProject = reader?.project === place.project
  if (name && sameProject && reader.file === place.file) return name
  const file = sameProject ? place.file : nameOfFile(place)
  if (place.fault) return `${file}, ${place.fault}`
  return name && file ? `${name} (${file})` : name || file
}

export function count(amount: number, noun: string): string {
  // The first call of `toLocaleString` takes over 10 ms, which a run of one test would feel.
  return `${amount < 1000 ? amount : amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`
}

/** By code unit, which no locale changes. */
export function compareText(left: string, right: string): number {
  return Number(left > right) - Number(left < right)
}

export function compareFiles(left: FileName, right: FileName): number {
  return compareText(keyOf(left), keyOf(right))
}
