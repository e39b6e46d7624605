import { isUserError } from './errors.ts'
import { Graph, type Link } from './graph.ts'
import { isTest, type Listing, type Member, type Test, testsOf } from './listing.ts'
import { append } from './multimap.ts'
import { type Pattern, parsePattern } from './pattern/index.ts'
import type { Problem } from './problem.ts'
import { folderOf, type Reach, reachOf } from './reach.ts'
import type { Rule } from './rule.ts'
import type { Truth } from './sketch.ts'
import type { DependencyType, Selector, Target } from './tree.ts'

/** Whether a pattern matches a test. Only tests that were read from source, not loaded, can be in doubt. */
export type Judge = (pattern: Pattern, test: Test) => Truth

export const EXACTLY: Judge = (pattern, test) => (pattern.matches(test) ? 'yes' : 'no')

export interface LinkedGraph {
  readonly graph: Graph
  /** File by file: the `after` blocks in the order of declaration, then the rules. */
  readonly links: readonly Link[]
  /** Targets that cannot be read. Their links are left out. */
  readonly problems: readonly Problem[]
}

/** The graph of `listings`. Each link is tied to the matches among them; where a test may match, it counts. */
export function linkedGraph(listings: readonly Listing[], rules: readonly Rule[], judge: Judge = EXACTLY): LinkedGraph {
  const graph = new Graph(listings)
  const links: Link[] = []
  const problems: Problem[] = []
  for (const listing of listings) {
    for (const link of [...blockLinks(listing), ...applyRules(graph, listing, rules, judge)]) {
      try {
        patternOf(link)
      } catch (error) {
        if (!isUserError(error)) throw error
        problems.push({ message: error.message, site: link.site, files: [listing] })
        continue
      }
      const searched = link.reach ? listings.filter(link.reach.covers) : [listing]
      graph.addLink(
        link,
        searched.flatMap((other) => matchesOf(link, other, judge)),
      )
      links.push(link)
    }
  }
  return { graph, links, problems }
}

/** The tests of `listing` that `link` waits for, or may. Its own dependants are never among them. */
export function matchesOf(link: Link, listing: Listing, judge: Judge = EXACTLY): Test[] {
  const { target, except } = link
  const pattern = patternOf(link)
  const own = new Set(listing === link.listing ? link.dependants : [])
  const matches =
    typeof target === 'object' && 'id' in target
      ? (membersById(listing).get(target.id) ?? []).flatMap((member) => testsOf(listing, member))
      : listing.tests.filter((test) => judge(pattern, test) !== 'no')
  const excepted = except?.reach.covers(listing) ? except.pattern : undefined
  return matches.filter((test) => !own.has(test) && !(excepted && judge(excepted, test) === 'yes'))
}

/** `undefined` for a handle. */
export function selectorOf(target: Target): Selector | undefined {
  if (typeof target === 'string') return { pattern: target }
  return 'id' in target ? undefined : target
}

const patterns = new WeakMap<Link, Pattern>()

/** Throws a `PatternError` that names the link's site, which is costly to look up and so is read only then. */
export function patternOf(link: Link): Pattern {
  const text = selectorOf(link.target)?.pattern ?? ''
  try {
    if (!patterns.has(link)) patterns.set(link, parsePattern(text))
    return patterns.get(link) as Pattern
  } catch {
    return parsePattern(text, { origin: `the target of after()${link.site ? ` at ${link.site}` : ''}` })
  }
}

/** The tests that a rule holds back: in every project, unless it names one. */
export function subjectsOf(rule: Rule): { reach: Reach; pattern: Pattern } {
  return { reach: reachOf(rule.tests, '', undefined), pattern: parsePattern(rule.tests.pattern ?? '') }
}

function blockLinks(listing: Listing): Link[] {
  return listing.scopes.flatMap((scope) => {
    const { node } = scope
    if (node.kind !== 'block' || !node.after) return []
    const { type, target } = node.after
    return {
      listing,
      type,
      target,
      reach: reachFrom(listing, target, folderOf(listing.file)),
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

/** Adds the chains that rules make in `listing` to `graph`, and returns their links. */
function applyRules(graph: Graph, listing: Listing, rules: readonly Rule[], judge: Judge): Link[] {
  return rules.flatMap((rule, index) => {
    const except = subjectsOf(rule)
    if (!except.reach.covers(listing)) return []
    const dependants = listing.tests.filter((test) => judge(except.pattern, test) !== 'no')
    const { sequential, after: target, type = 'AllSucceed' } = rule
    if (sequential) {
      const reason = { label: `rules[${index}].sequential`, site: undefined }
      const steps = dependants.map((test) => [test])
      graph.addChain(steps, { reason, blocks: sequential === 'AllSucceed', pulls: true })
    }
    if (!target || dependants.length === 0) return []
    const label = `rules[${index}].${labelOf(type, target)}`
    return { listing, type, target, reach: reachFrom(listing, target, ''), except, dependants, label, site: undefined }
  })
}

function reachFrom(listing: Listing, target: Target, base: string): Reach | undefined {
  const selector = selectorOf(target)
  if (selector?.files === undefined && selector?.project === undefined) return undefined
  return reachOf(selector, base, listing.project)
}

function labelOf(type: DependencyType, target: Target): string {
  const shown = selectorOf(target) ? JSON.stringify(target) : '<handle>'
  return `after(${type === 'AllFinish' ? '"AllFinish", ' : ''}${shown})`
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
