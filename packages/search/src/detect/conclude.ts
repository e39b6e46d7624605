import { keyOf, type TestId } from '@aftertaste/core/model'
import type { Findings, Gain, SerialSuite } from './findings.ts'
import type { NeedSearch } from './needs.ts'
import type { OverlapSearch } from './overlaps.ts'
import { Precedence } from './precedence.ts'
import type { TestNeeds } from './test-needs.ts'
import { testsIn, type Unit } from './units.ts'

/** The searches of a detection, as far as they have come. */
export interface Searches {
  readonly suite: SerialSuite
  readonly files: readonly Unit[]
  readonly isFilesOnly: boolean
  /** Whether the order and the locks between files have all been found. */
  readonly areFilesSettled: boolean
  readonly declared: Precedence
  readonly declaredLocks: readonly (readonly Unit[])[]
  /** What is declared, and what has been found. `conclude` adds what the needs of tests imply. */
  readonly order: Precedence
  readonly fileSearch: NeedSearch
  readonly overlaps: OverlapSearch
  readonly tests: TestNeeds | undefined
}

/** What has to be declared. Whatever the searches have not settled is left in order. */
export function conclude(searches: Searches): Findings {
  const { files, isFilesOnly, areFilesSettled, declared, order, fileSearch, overlaps, tests } = searches
  const unsettled = isFilesOnly ? [] : (tests?.unsettled() ?? files)
  const needs = tests?.search.needs ?? new Precedence()
  const filesOf = (units: readonly Unit[]): Unit[] => units.flatMap((unit) => tests?.fileOf(unit) ?? [])
  const dependants = needs.followers.filter((unit) => !filesOf([unit]).some((file) => unsettled.includes(file)))
  if (!areFilesSettled) order.chain(files)
  for (const unit of dependants) order.chain(filesOf(needs.closure([unit])))

  const fileNeeds = wholeFileNeeds(searches, isFilesOnly ? files : unsettled)
  const isImplied = (file: Unit, before: Unit): boolean =>
    declared.before(file).has(before) || fileNeeds.before(file).has(before)
  const fileOrder = files
    .map((file) => [file, order.direct(file).filter((each) => !isImplied(file, each))] as const)
    .filter(([, before]) => before.length > 0)
  // What a file leaves for the next may depend on the order of its tests, even if they all pass backwards.
  const suspects = tests?.search.suspects?.map(({ unit }) => unit) ?? []
  const involved = new Set([...suspects, ...needs.closure(dependants), ...(tests ? fileOrder.flat(2) : [])].map(keyOf))
  const locks = areFilesSettled ? overlaps.locks : []
  const { unexplained, width } = tests?.search ?? fileSearch
  return {
    testNeeds: new Map(dependants.map((unit) => [unit.tests[0] as TestId, testsIn(needs.direct(unit))])),
    fileNeeds: new Map(fileNeeds.followers.map((file) => [file, fileNeeds.direct(file)])),
    fileOrder: new Map(fileOrder),
    locks,
    ordered: files.filter((file) => involved.has(keyOf(file)) && !unsettled.includes(file) && canBeChained(file)),
    unsettled: unsettled.filter(canBeChained),
    areFilesUnsettled: !areFilesSettled && files.length > 1,
    unexplained: testsIn([...unexplained]),
    untriedPairs: overlaps.untriedPairs,
    width,
    gain: gainOf(searches, locks),
  }
}

/** What `dependants` need. A file that was never proved needs all that came before it. */
function wholeFileNeeds({ fileSearch, files }: Searches, dependants: readonly Unit[]): Precedence {
  const needs = new Precedence()
  const isProved = (file: Unit): boolean => fileSearch.needs.closure([file]).every((each) => fileSearch.isProved(each))
  const last = dependants.findLast((file) => !isProved(file))
  needs.chain(files.slice(0, last ? last.rank + 1 : 0))
  for (const file of dependants) needs.add(file, [...fileSearch.needs.before(file)])
  return needs
}

function gainOf({ files, order, suite, declaredLocks }: Searches, locks: readonly (readonly Unit[])[]): Gain {
  const sum = (some: readonly Unit[]): number => some.reduce((total, file) => total + suite.durationOf(file), 0)
  const ends: number[] = []
  for (const file of files)
    ends.push(sum([file]) + Math.max(0, ...order.direct(file).map(({ rank }) => ends[rank] ?? 0)))
  return { serial: sum(files), criticalPath: Math.max(0, ...ends, ...[...declaredLocks, ...locks].map(sum)) }
}

/** A rule chains tests as they are written, which would be a cycle where declarations have moved some. */
function canBeChained({ tests }: Unit): boolean {
  return tests.length > 1 && tests.every(({ position }, at) => position > (tests[at - 1]?.position ?? 0))
}
