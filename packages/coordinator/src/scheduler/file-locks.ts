import { type Lock, type Marks, mergeLocks } from '@aftertaste/core/model'
import { lockRulesOf, subjectsOf } from '@aftertaste/core/plan'
import { type LockRequest, type LockSlots, LockTable, type Release } from '@aftertaste/core/schedule'
import { SetMap } from '@aftertaste/core/util'
import type { NeededTests } from '../suite/needed-tests.ts'
import type { Suite } from '../suite/suite.ts'
import type { TestFileState } from '../suite/test-file.ts'
import type { FileSet } from './wait.ts'

/** What the rules make a needed file hold as a whole, or may. `undefined` if there is nothing. */
export function ruleMarksOf(testFile: TestFileState, suite: Suite, needed: NeededTests): Marks | undefined {
  const rules = lockRulesOf(testFile.file, suite.settings.rules).filter((rule) => {
    const { pattern } = subjectsOf(rule)
    if (pattern.text === '') return true
    return [...needed.selectedIn(testFile).tests].some((test) => testFile.knownTests.judge(pattern, test) !== 'no')
  })
  if (rules.length === 0) return undefined
  const locks = mergeLocks(rules.flatMap(({ lock = [] }) => lock))
  return { ...(locks.length > 0 && { locks }), ...(rules.some(({ alone }) => alone) && { alone: true }) }
}

/** Whether some lock is in each of `lists`. */
export function shareALock([first = [], ...others]: readonly (readonly Lock[])[]): boolean {
  return first.some(({ name }) => others.every((locks) => locks.some((lock) => lock.name === name)))
}

/**
 * The run's locks. Only the claims of workers keep holders apart. To let a file start only when it would not have to
 * wait, this also counts the claims that the files which have started are about to make.
 */
export class FileLocks {
  private readonly table: LockTable
  private readonly expected = new Map<TestFileState, Marks>()
  private readonly claims = new SetMap<TestFileState, Release>()

  constructor(capacities: Readonly<Record<string, number>>) {
    this.table = new LockTable(capacities)
  }

  /** As `LockTable.claim`. */
  claim(testFile: TestFileState, requests: readonly LockRequest[], grant: (slots: LockSlots) => void): Release {
    this.expect(testFile, this.expected.get(testFile)?.alone && { alone: true })
    const release = this.table.claim(requests, grant)
    this.claims.add(testFile, release)
    return (willReturn) => {
      this.claims.delete(testFile, release)
      release(willReturn)
    }
  }

  /** Whether the file holds a lock, or has asked for one. */
  hasClaim(testFile: TestFileState): boolean {
    return this.claims.get(testFile).size > 0
  }

  /** Replaces what the file is about to claim. */
  expect(testFile: TestFileState, marks: Marks | undefined): void {
    if (marks) this.expected.set(testFile, marks)
    else this.expected.delete(testFile)
  }

  /** Whether a file is about to run alone. Files that are `waiting` are not about to do anything. */
  expectsAlone(waiting: FileSet): boolean {
    return [...this.expected].some(([testFile, { alone }]) => alone && !waiting.has(testFile))
  }

  /** Those of `line` whose locks are free. None overtakes an earlier one that wants the same lock. */
  admit<Item>(line: readonly Item[], locksOf: (item: Item) => readonly Lock[], waiting: FileSet): Item[] {
    const expected = [...this.expected].flatMap(([testFile, { locks = [] }]) => (waiting.has(testFile) ? [] : locks))
    const reserved = new Set<string>()
    return line.filter((item) => {
      const locks = locksOf(item)
      const isFree = !locks.some(({ name }) => reserved.has(name)) && this.table.isFree(locks, expected)
      for (const { name } of locks) reserved.add(name)
      return isFree
    })
  }
}
