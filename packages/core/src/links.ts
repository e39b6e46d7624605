import type { Link } from './graph.ts'
import { isTest, type Listing, type Member, type Test, testsOf } from './listing.ts'
import { append } from './multimap.ts'
import { count } from './names.ts'
import { describeNoMatch, type Pattern, parsePattern, type Subject } from './pattern/index.ts'
import type { Problem } from './problem.ts'
import type { DependencyType, Selector, Target } from './tree.ts'

/** The `after` blocks of a file, in the order of declaration. */
export function linksOf(listing: Listing): Link[] {
  return listing.scopes.flatMap((scope) => {
    const { node } = scope
    if (node.kind !== 'block' || !node.after) return []
    const { type, target } = node.after
    return {
      listing,
      type,
      target,
      dependants: testsOf(listing, scope),
      get label() {
        return labelOf(type, target)
      },
      get site() {
        return node.site
      },
    }
  })
}

export function labelOf(type: DependencyType, target: Target): string {
  return `after(${type === 'AllFinish' ? '"AllFinish", ' : ''}${selectorOf(target) ? JSON.stringify(target) : '<handle>'})`
}

/** `undefined` for a handle. */
export function selectorOf(target: Target): Selector | undefined {
  if (typeof target === 'string') return { pattern: target }
  return 'id' in target ? undefined : target
}

/** Throws a `PatternError` that names the link's site, which is costly to look up and so is read only then. */
export function patternOf(link: Link): Pattern {
  const text = selectorOf(link.target)?.pattern ?? ''
  try {
    return parsePattern(text)
  } catch {
    return parsePattern(text, { origin: `the target of after()${link.site ? ` at ${link.site}` : ''}` })
  }
}

/** The tests of `listing` that `link` waits for. Its own dependants are never among them. */
export function matchesOf(link: Link, listing: Listing): Test[] {
  const { target } = link
  const matches =
    typeof target === 'object' && 'id' in target
      ? (membersById(listing).get(target.id) ?? []).flatMap((member) => testsOf(listing, member))
      : listing.tests.filter(patternOf(link).matches)
  if (listing !== link.listing) return matches
  const own = new Set(link.dependants)
  return matches.filter((test) => !own.has(test))
}

const handles = new WeakMap<Listing, Map<number, Member[]>>()

function membersById(listing: Listing): Map<number, Member[]> {
  let members = handles.get(listing)
  if (members) return members
  members = new Map()
  for (const member of [...listing.scopes, ...listing.tests]) {
    const { id } = isTest(member) || member.node.kind === 'group' ? (member.node as { id?: number }) : {}
    if (id !== undefined) append(members, id, member)
  }
  handles.set(listing, members)
  return members
}

/** `searched` are the tests that the target was tried on. */
export function noMatchProblem(link: Link, searched: readonly Subject[]): Problem {
  const own = new Set<Subject>(link.dependants)
  const others = searched.filter((test) => !own.has(test))
  const lines = selectorOf(link.target)
    ? [
        `The target of ${link.label} matches none of the ${count(others.length, 'test')} that it looks at.`,
        ...(link.dependants.some(patternOf(link).matches) ? ['The tests inside the block are never its targets.'] : []),
        ...describeNoMatch([patternOf(link)], others),
      ]
    : [`The target of ${link.label} holds no test outside the block. Give it a group that has tests.`]
  return { message: lines.join('\n'), site: link.site, files: [link.listing] }
}
