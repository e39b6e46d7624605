import { type CheckedRule, DEPENDENCY_TYPES, type Selector } from '../model/index.ts'
import { globMatcher } from '../pattern/index.ts'
import { GLOB, readSelector, readType } from './selector.ts'
import type { Validator } from './validator.ts'

const EXAMPLE = '["db/migrate.test.ts", "api/**"]'

/** Checks a rule that has a `sequence`, and turns it into rules that each put one entry after the one before. */
export function readSequence(input: Validator, index: number): CheckedRule[] {
  const other = input.keys('').find((key) => key !== 'sequence' && key !== 'type' && input.at(key).given)
  if (other) throw input.error(`\`sequence\` takes only \`type\` beside it. Move \`${other}\` to a rule of its own.`)
  const list = input.at('sequence')
  if (!Array.isArray(list.value)) throw list.unexpected(`an array of globs or selectors, such as ${EXAMPLE}`)
  const seen = new Map<string, number>()
  const entries = list.items().map((item, at) => {
    const entry = readEntry(item)
    const key = JSON.stringify({ ...entry, files: globsOf(entry).map(fromRoot) })
    if (seen.has(key))
      throw item.error(`it repeats sequence[${seen.get(key)}], and a test runs once. Remove one of them.`)
    seen.set(key, at)
    return entry
  })
  if (entries.length < 2) {
    throw list.error(`it needs two entries or more, as in ${EXAMPLE}. The files of one entry run in parallel.`)
  }
  const type = input.at('type').given && readType(input.at('type'), DEPENDENCY_TYPES)
  const apart = entries.map((entry) => withoutNarrower(entry, entries))
  return apart.slice(1).map((tests, at) => ({ tests, after: apart[at], ...(type && { type }), index, entry: at + 1 }))
}

/** A string is a glob. A selector looks in every file unless it has `files`. */
function readEntry(input: Validator): Selector {
  if (!input.isRecord) return { files: input.name(`${GLOB}, or { pattern, name, files, project }`) }
  const selector = readSelector(input)
  return { ...selector, files: selector.files ?? '**' }
}

/** Leaves to the other entries the whole files that they name more narrowly, so that `**` means "the rest". */
function withoutNarrower(entry: Selector, entries: readonly Selector[]): Selector {
  const globs = globsOf(entry)
  const broad = globs.filter((glob) => glob.includes('*')).map(fromRoot)
  if (broad.length === 0) return entry
  const narrower = entries
    .filter(({ pattern, name, project }) => !pattern && !name && (project === undefined || project === entry.project))
    .map(globsOf)
    .filter((others) => !others.some((glob) => glob.startsWith('!')))
    .flat()
    .map(fromRoot)
    .filter((other) => broad.some((glob) => holds(glob, other) && !holds(other, glob)))
  return narrower.length > 0 ? { ...entry, files: [...globs, ...narrower.map((glob) => `!./${glob}`)] } : entry
}

/** Whether `glob` matches the text of `other`, and so the files that `other` matches. */
function holds(glob: string, other: string): boolean {
  const matcher = globMatcher(glob)
  // A single star matches the text `**` too, though not the folders that it stands for.
  return typeof matcher === 'function' && matcher(other.replaceAll('**', '*/*'))
}

function globsOf({ files = [] }: Selector): string[] {
  return [files].flat()
}

function fromRoot(glob: string): string {
  return glob.replace(/^(?:\.\/)+/, '')
}
