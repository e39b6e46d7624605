import { type CrossFileDependency, isCleanUp } from '@aftertaste/core/plan'
import type { Settlement } from '@aftertaste/core/schedule'
import { Multiset } from '@aftertaste/core/util'
import type { TestFileState } from '../suite/test-file.ts'
import { type FileTargets, NO_TARGETS, type TargetRole } from './targets.ts'

/** A read-only view of a set of files, which may keep changing. */
export interface FileSet extends Iterable<TestFileState> {
  readonly size: number
  has(testFile: TestFileState): boolean
}

const NO_FILES: FileSet = new Set()

/** The roles for which a dependant only needs to know whether any file has them, and not which files. */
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
 * The state of a dependency's targets in other files: the sum of its `FileTargets`. Equal dependencies share one wait,
 * so m files after n files cost m + n edges.
 */
export class Wait {
  readonly dependency: CrossFileDependency
  /** The needed files that this wait holds back. */
  readonly dependants = new Set<TestFileState>()
  /** `dependants`, and the loaded files that have the dependency though it holds back none of their selected tests. */
  readonly observers = new Set<TestFileState>()
  /** The files with a test that is still awaited: a target, or a test behind a gap. */
  readonly pending = new Multiset<TestFileState>()
  readonly gaps = new Multiset<TestFileState>()
  readonly incompleteGaps = new Multiset<TestFileState>()
  /** In the order of the suite. */
  private readonly targets = new Map<TestFileState, FileTargets>()
  private readonly byRole: Partial<Record<TargetRole, Set<TestFileState>>> = {}
  private readonly isShared: boolean
  private readonly isHidden: boolean
  private known: Settlement | undefined

  /**
   * `isShared` is false for the wait of a single file that holds targets itself, which are left out. `isHidden` means
   * that a flag keeps every covered file out of the run, so the targets count as tests that are not selected.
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
    this.known ??= {
      cause: this.isLost ? first('unloadable')?.failure : this.targetsIn(first('failed')).cause,
      present: this.isLost || this.isHidden || this.has('present'),
      isStarted: isCleanUp(this.dependency) ? this.isStarted : undefined,
    }
    return this.known
  }

  /**
   * A digest of the wait's state. While it stays the same, the one-file jobs of the observers need not be recomputed.
   */
  get summary(): number {
    let bits = (Number(this.isFound) << 2) | (Number(this.pending.size > 0) << 1) | Number(this.incompleteGaps.size > 0)
    for (const role of SUMMARY) bits = (bits << 1) | Number(this.has(role))
    return bits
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

  /** Replaces the targets in one file. A file that stays in a set keeps its place in that set's order. */
  set(testFile: TestFileState, targets: FileTargets): void {
    const before = this.targetsIn(testFile)
    this.targets.set(testFile, targets)
    this.known = undefined
    for (const role of targets.roles) this.byRole[role] = (this.byRole[role] ?? new Set()).add(testFile)
    for (const role of before.roles) if (!targets.roles.includes(role)) this.byRole[role]?.delete(testFile)
    this.pending.replace(before.pending.keys(), targets.pending.keys())
    this.gaps.replace(before.gaps, targets.gaps)
    this.incompleteGaps.replace(before.incompleteGaps, targets.incompleteGaps)
  }

  private get isStarted(): Settlement['isStarted'] {
    return this.has('started') || (this.isLost || this.has('withheld') ? false : undefined)
  }

  /** Whether a file that failed to load is assumed to have held the target, since no other file holds one. */
  private get isLost(): boolean {
    return this.isShared && this.has('unloadable') && !this.has('prerequisite') && !this.has('unseen')
  }
}
