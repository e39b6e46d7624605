/** A test, or with an empty path a whole file. */
export interface Place {
  readonly path: readonly string[]
  readonly file: string
  readonly project: string
  readonly position?: number
}

export function nameOfFile({ file, project }: Pick<Place, 'file' | 'project'>): string {
  return project ? `[${project}] ${file}` : file
}

/** The path as the hosts print it, with its file unless that is the reader's own. */
export function nameOfTest(place: Place, reader?: Pick<Place, 'file' | 'project'>): string {
  const name = place.path.join(' > ')
  const sameProject = reader?.project === place.project
  if (name && sameProject && reader.file === place.file) return name
  const file = sameProject ? place.file : nameOfFile(place)
  return name && file ? `${name} (${file})` : name || file
}

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`
}
