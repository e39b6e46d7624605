import type { CrossFileDependency } from '@aftertaste/core/plan'
import type { Settlement } from '@aftertaste/core/schedule'
import { Multiset } from '@aftertaste/core/util'
import type { TestFileState } from '../suite/test-file.ts'
import { type FileTargets, NO_TARGETS, type TargetRole } from './targets.ts'

/** A set of files that may go on changing. */
export interface FileSet extends Iterable<TestFileState> {
  readonly size: number
  has(testFile: TestFileState): boolean
}

const NO_FILES: FileSet = new Set()

/** The roles in which a dependant cares only whether any file has them. */
const SUMMARY: readonly TargetRole[] = [
  'prerequisite',
  'direct',
  'found',
  'partial',
  'unneededUnseen',
  'unloaded',
  'unloadedPrerequisite',
]

/**
 * How far the targets of a dependency in other files have come: the sum of its `FileTargets`. Equal dependencies share
 * one, so m files after n files cost m + n.
 */
export class Wait {
  readonly dependency: CrossFileDependency
  /** The needed files that it holds back. */
  readonly dependants = new Set<TestFileState>()
  /** `dependants`, and the loaded files that have the dependency though it holds back none of their selected tests. */
  readonly observers = new Set<TestFileState>()
  /** The files with a test that it waits for: a target, or one behind a gap. */
  readonly pending = new Multiset<TestFileState>()
  readonly gaps = new Multiset<TestFileState>()
  readonly unsettledGaps = new Multiset<TestFileState>()
  /** In the order of the suite. */
  private readonly targets = new Map<TestFileState, FileTargets>()
  private readonly byRole: Partial<Record<TargetRole, Set<TestFileState>>> = {}
  private readonly isShared: boolean
  private readonly isHidden: boolean
  private known: Settlement | undefined

  /**
   * A wait that is not shared is that of one file which holds targets itself, and leaves them out. `isHidden` says that a
   * flag keeps all its files out of the run, so its targets are like any others that are not selected.
   */
  constructor(dependency: CrossFileDependency, { isShared, isHidden }: { isShared: boolean; isHidden: boolean }) {
    this.dependency = dependency
    this.isShared = isShared
    this.isHidden = isHidden
  }

  /** Whether a target is sure to exist, or a file that might have held one has failed. */
  get isFound(): boolean {
    return this.isHidden || this.has('found') || this.isLost
  }

  /** How the targets have ended. It is final once no file is `direct`. */
  get settlement(): Settlement {
    const first = (role: TargetRole): TestFileState | undefined =>
      this.has(role) ? [...this.targets.keys()].find((testFile) => this.filesThatAre(role).has(testFile)) : undefined
    this.known ??= this.isLost
      ? { cause: first('unloadable')?.failure, present: true }
      : { cause: this.targetsIn(first('failed')).cause, present: this.isHidden || this.has('present') }
    return this.known
  }

  /** As long as this stays the same, no observer that is a job by itself has to be looked at again. */
  get summary(): string {
    const flags = [
      this.isFound,
      this.pending.size > 0,
      this.unsettledGaps.size > 0,
      ...SUMMARY.map((role) => this.has(role)),
    ]
    return flags.map(Number).join('')
  }

  has(role: TargetRole): boolean {
    return this.filesThatAre(role).size > 0
  }

  filesThatAre(role: TargetRole): FileSet {
    return this.byRole[role] ?? NO_FILES
  }

  targetsIn(testFile: TestFileState | undefined): FileTargets {
    return (testFile && this.targets.get(testFile)) ?? NO_TARGETS
  }

  /** Replaces what it knows of one file. What stays keeps its place in each set. */
  set(testFile: TestFileState, targets: FileTargets): void {
    const before = this.targetsIn(testFile)
    this.targets.set(testFile, targets)
    this.known = undefined
    for (const role of targets.roles) this.byRole[role] = (this.byRole[role] ?? new Set()).add(testFile)
    for (const role of before.roles) if (!targets.roles.includes(role)) this.byRole[role]?.delete(testFile)
    this.pending.replace(before.pending.keys(), targets.pending.keys())
    this.gaps.replace(before.gaps, targets.gaps)
    this.unsettledGaps.replace(before.unsettledGaps, targets.unsettledGaps)
  }

  /** With no target anywhere else, a file that did not load is taken to have held it. */
  private get isLost(): boolean {
    return this.isShared && this.has('unloadable') && !this.has('prerequisite') && !this.has('unseen')
  }
}
