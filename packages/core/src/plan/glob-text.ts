import { braceExpand } from 'minimatch'

/** The literal text, in Unicode NFC, that the path of every file matching a glob must have. */
export interface GlobText {
  /** The start of the file's path. It may be empty. */
  readonly prefix: string
  /** The last part of the file's path, if the glob spells it out. */
  readonly name: string | undefined
}

const SPECIAL = /[!+@]?\(|[*?[\]{}\\)]|^!/
/** A part that minimatch may drop or resolve: an empty one, `.`, or `..` after a folder's name. */
const UNUSUAL_PART = /(?:^|\/)\.{0,2}(?:\/|$)/

/** Whether `glob` matches one path only, which is its own text. */
export function isLiteral(glob: string): boolean {
  return !SPECIAL.test(glob) && hasUsualParts(glob)
}

/** One item for each alternative in the glob's braces. */
export function textsOf(glob: string): GlobText[] {
  const composed = glob.normalize('NFC')
  return (composed.includes('{') ? expand(composed) : [composed]).map((each) => {
    if (each.startsWith('!') || !hasUsualParts(each)) return { prefix: '', name: undefined }
    const name = baseNameOf(each)
    return { prefix: (each.split(SPECIAL, 1)[0] ?? '').replace(/\/$/, ''), name: SPECIAL.test(name) ? undefined : name }
  })
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

function hasUsualParts(glob: string): boolean {
  return !UNUSUAL_PART.test(glob.replace(/^(?:\.\.\/)+/, ''))
}

/** minimatch refuses a glob that is too long. Such a glob matches nothing. */
function expand(glob: string): string[] {
  try {
    return braceExpand(glob)
  } catch {
    return []
  }
}
