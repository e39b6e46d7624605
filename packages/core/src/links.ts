import { isUserError } from './errors.ts'
import { type Bond, Graph, type Link } from './graph.ts'
import { isTest, type Listing, type Member, type Scope, type Test, testsOf } from './listing.ts'
import { append } from './multimap.ts'
import { type Pattern, parsePattern } from './pattern/index.ts'
import type { Problem } from './problem.ts'
import { folderOf, type Reach, reachOf } from './reach.ts'
import { nameOfRule, type Rule } from './rule.ts'
import type { Truth } from './sketch.ts'
import { TargetIndex } from './target-index.ts'
import type { BlockNode, DependencyType, Selector, Target } from './tree.ts'

/** Whether a pattern matches a test. Only tests that were read from source, not loaded, can be in doubt. */
export type Judge = (pattern: Pattern, test: Test) => Truth

export const EXACTLY: Judge = (pattern, test) => (pattern.matches(test) ? 'yes' : 'no')

export interface LinkedGraph {
  /** Built when it is first read. */
  readonly graph: Graph
  /** File by file: the `after` blocks in the order of declaration, then the rules. */
  readonly links: readonly Link[]
  /** Targets that cannot be read. Their links are left out. */
  readonly problems: readonly Problem[]
}

/** With fewer targets in a file, trying each on every test costs less than an index. */
const MIN_INDEXED = 8

/** The graph of `listings`. Each link is tied to the matches among them; where a test may match, it counts. */
export function linkedGraph(listings: readonly Listing[], rules: readonly Rule[], judge: Judge = EXACTLY): LinkedGraph {
  const ruled = listings.map((listing) => applyRules(listing, rules, judge))
  const problems: Problem[] = []
  const isReadable = (link: Link): boolean => {
    try {
      return Boolean(patternOf(link))
    } catch (error) {
      if (!isUserError(error)) throw error
      problems.push({ message: error.message, site: link.site, files: [link.listing] })
      return false
    }
  }
  const links = listings
    .flatMap((listing, at) => [...blockLinks(listing), ...(ruled[at]?.links ?? [])])
    .filter(isReadable)

  const build = (): Graph => {
    const graph = new Graph(listings)
    for (const { steps, bond } of ruled.flatMap(({ chains }) => chains)) graph.addChain(steps, bond)
    for (const link of links) {
      const searched = link.reach ? listings.filter(link.reach.covers) : [link.listing]
      graph.addLink(
        link,
        searched.flatMap((other) => matchesOf(link, other, judge)),
      )
    }
    graph.orderAcrossSkipped()
    return graph
  }
  let graph: Graph | undefined
  return {
    links,
    problems,
    get graph() {
      graph ??= build()
      return graph
    },
  }
}

/** The tests of `listing` that `link` waits for, or may. Its own dependants are never among them. */
export function matchesOf(link: Link, listing: Listing, judge: Judge = EXACTLY): Test[] {
  const { target, except } = link
  const pattern = patternOf(link)
  const own = new Set(listing === link.listing ? link.dependants : [])
  const matches =
    typeof target === 'object' && 'id' in target
      ? (membersById(listing).get(target.id) ?? []).flatMap((member) => testsOf(listing, member))
      : candidatesOf(link, listing).filter((test) => judge(pattern, test) !== 'no')
  const excepted = except?.reach.covers(listing) ? except.pattern : undefined
  return matches.filter((test) => !own.has(test) && !(excepted && judge(excepted, test) === 'yes'))
}

/** `undefined` for a handle. */
export function selectorOf(target: Target): Selector | undefined {
  if (typeof target === 'string') return { pattern: target }
  return 'id' in target ? undefined : target
}

/** For each file, the patterns of its targets, by their text. */
const patterns = new WeakMap<Listing, Map<string, Pattern>>()
const indexes = new WeakMap<Listing, TargetIndex>()

/** Throws a `PatternError` that names the link's site, which is costly to look up and so is read only then. */
export function patternOf(link: Link): Pattern {
  const text = selectorOf(link.target)?.pattern ?? ''
  const known = patterns.get(link.listing) ?? new Map<string, Pattern>()
  try {
    if (!known.has(text)) patterns.set(link.listing, known.set(text, parsePattern(text)))
    return known.get(text) as Pattern
  } catch {
    return parsePattern(text, { origin: `the target of after()${link.site ? ` at ${link.site}` : ''}` })
  }
}

function candidatesOf(link: Link, listing: Listing): readonly Test[] {
  const siblings = patterns.get(link.listing)
  if (!siblings || siblings.size < MIN_INDEXED) return listing.tests
  const index = indexes.get(listing) ?? new TargetIndex(listing.tests)
  indexes.set(listing, index)
  return index.candidates(patternOf(link), siblings.values()) ?? listing.tests
}

/** The tests that a rule holds back: in every project, unless it names one or comes from some projects' own config. */
export function subjectsOf({ tests, owner }: Rule): { reach: Reach; pattern: Pattern } {
  const pattern = parsePattern(tests.pattern ?? '')
  const reach = reachOf(tests, '', undefined)
  if (!owner || tests.project !== undefined) return { reach, pattern }
  const { projects, folders } = owner
  const isInside = (file: string): boolean => folders?.some((folder) => file.startsWith(`${folder}/`)) ?? true
  const covers: Reach['covers'] = (name) => projects.includes(name.project) && isInside(name.file) && reach.covers(name)
  return { reach: { key: reach.key + JSON.stringify([projects, folders]), covers }, pattern }
}

/** A class, so that 100,000 of them share their getters. */
class BlockLink implements Link {
  readonly listing: Listing
  readonly type: DependencyType
  readonly target: Target
  readonly reach: Reach | undefined
  readonly dependants: readonly Test[]
  private readonly scope: Scope

  constructor(listing: Listing, scope: Scope, { type, target }: NonNullable<BlockNode['after']>) {
    this.listing = listing
    this.type = type
    this.target = target
    this.reach = reachFrom(listing, target, folderOf(listing.file))
    this.dependants = testsOf(listing, scope)
    this.scope = scope
  }

  get label(): string {
    return labelOf(this.type, this.target)
  }

  get site(): string | undefined {
    return this.scope.node.site
  }
}

function blockLinks(listing: Listing): Link[] {
  return listing.scopes.flatMap((scope) =>
    scope.node.kind === 'block' && scope.node.after ? new BlockLink(listing, scope, scope.node.after) : [],
  )
}

function applyRules(
  listing: Listing,
  rules: readonly Rule[],
  judge: Judge,
): { chains: { steps: Test[][]; bond: Bond }[]; links: Link[] } {
  const made: ReturnType<typeof applyRules> = { chains: [], links: [] }
  for (const [index, rule] of rules.entries()) {
    const except = subjectsOf(rule)
    if (!except.reach.covers(listing)) continue
    const dependants = listing.tests.filter((test) => judge(except.pattern, test) !== 'no')
    const { sequential, after: target, type = 'AllSucceed' } = rule
    if (sequential) {
      const reason = { label: `${nameOfRule(rule, index)}.sequential`, site: undefined }
      const bond = { reason, blocks: sequential === 'AllSucceed', pulls: true }
      made.chains.push({ steps: dependants.map((test) => [test]), bond })
    }
    if (!target || dependants.length === 0) continue
    const label = `${nameOfRule(rule, index)}.${labelOf(type, target)}`
    made.links.push({
      listing,
      type,
      target,
      reach: reachFrom(listing, target, ''),
      except,
      dependants,
      label,
      site: undefined,
    })
  }
  return made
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
