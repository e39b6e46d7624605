import type { Selector } from '../../model/index.ts'
import { normalize, type Subject } from '../../pattern/index.ts'
import { abbreviate, MAX_QUOTED, nearest, show } from '../../util/index.ts'

const MAX_NAMES = 5

/** A line or two for each of the selector's names that none of `tests` has, with the nearest that one has. */
export function describeUnknownNames({ name = [] }: Selector, tests: readonly Subject[]): string[] {
  const names = [name].flat()
  if (names.length === 0) return []
  const paths = tests.map(({ path }) => path.map(normalize))
  const known = new Set(paths.flatMap((path) => [path.at(-1) ?? '', path.join(' > ')]))
  const isGroup = (text: string): boolean =>
    paths.some((path) => path.slice(0, -1).includes(text) || path.join(' > ').startsWith(`${text} > `))
  return names
    .map(normalize)
    .filter((each) => !known.has(each))
    .slice(0, MAX_NAMES)
    .map((each) => {
      if (isGroup(each)) return `${show(each)} is a group. \`name\` takes tests: for a whole group, use \`pattern\`.`
      const near = nearest(each, [...known])
      return `No test is named ${show(each)}.${near === undefined ? '' : ` Nearest name: ${abbreviate(near, MAX_QUOTED)}`}`
    })
}
