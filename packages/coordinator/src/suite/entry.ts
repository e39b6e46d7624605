import type { Test } from '@aftertaste/core/listing'
import type { Place } from '@aftertaste/core/names'
import { wholeFile } from '@aftertaste/core/names'
import type { Loaded, Parcel } from '@aftertaste/core/protocol'
import type { Rule } from '@aftertaste/core/rule'
import type { Sketch } from '@aftertaste/core/sketch'
import type { Settlement } from '@aftertaste/core/tracker'
import type { FileNode, TreeNode } from '@aftertaste/core/tree'
import type { SuiteFile } from '../host.ts'
import type { FileResult } from '../results.ts'
import { type Choices, type Criteria, loadedChoices, sketchedChoices } from './choices.ts'
import { Outline } from './outline.ts'

export type Phase =
  | 'idle'
  /** With the host, and not heard from. In a run that is not coordinated, it stays so until it ends. */
  | 'loading'
  /** Loaded, and waiting for a verdict. */
  | 'held'
  /** Told to run nothing, and not yet back from the host. */
  | 'withdrawn'
  | 'running'
  | 'done'

const NOTHING: Choices = { tests: [], sure: [] }

/** All that the coordinator knows of one file. */
export class Entry {
  readonly file: SuiteFile
  /** Whether the run was asked for it. Others run only what is pulled in. */
  wanted = false
  /** It was left out on the reader's word. Should it be loaded anyway, and hold a match, it is wanted after all. */
  isSkipped = false
  criteria: Criteria
  phase: Phase = 'idle'
  loads = 0
  /** The keys of the links that had nothing left to wait for when it was last started. */
  cleared: ReadonlySet<string> = new Set()
  /** Set if none of its tests that have not settled ever will. */
  failure: Place | undefined
  /** By position: the tests that it was told to run, and how each ended. */
  readonly settlements = new Map<number, Settlement | undefined>()
  /** By position: what its steps returned. */
  readonly values = new Map<number, Parcel>()
  /** What the host made of its last load. */
  result: FileResult | undefined
  hostOrder: readonly Test[] = []
  private readonly rules: readonly Rule[]
  private read: () => Sketch
  private isExact = false
  private known: Outline | undefined
  private byHost: ReadonlySet<number> | undefined
  private chosen: Choices | undefined

  constructor(file: SuiteFile, criteria: Criteria, rules: readonly Rule[], read: () => Sketch) {
    this.file = file
    this.criteria = criteria
    this.rules = rules
    this.read = read
  }

  /** Made on first use, since most files of most suites never need one. */
  get outline(): Outline {
    this.known ??= new Outline(this.read(), this.rules, this.isExact)
    return this.known
  }

  /** Once it is loaded. */
  get tree(): FileNode {
    return this.read().tree
  }

  get isLoaded(): boolean {
    return this.isExact
  }

  /** Whether its selection is fixed. */
  get isCommitted(): boolean {
    return this.phase === 'running' || this.phase === 'done'
  }

  /** Whether its worker stopped, and the host has no result for it. */
  get isLost(): boolean {
    return this.phase === 'done' && !this.result && this.failure !== undefined
  }

  /** What the run's own criteria choose, before anything is pulled in, were the file wanted. */
  get choices(): Choices {
    const { outline, criteria, byHost } = this
    this.chosen ??= byHost
      ? loadedChoices(outline, criteria, new Set(outline.listing.tests.filter((test) => byHost.has(test.position))))
      : sketchedChoices(outline, criteria)
    return this.chosen
  }

  /** Whether loading has shown a test that the run's own criteria choose. */
  get holdsMatch(): boolean {
    return this.isLoaded && this.choices.tests.length > 0
  }

  get ownChoices(): Choices {
    return this.wanted ? this.choices : NOTHING
  }

  load({ tree, chosen, hostOrder }: Loaded): void {
    this.learn(() => ({ tree }), chosen)
    this.wanted ||= this.isSkipped && this.holdsMatch
    this.hostOrder = hostOrder.map((position) => this.outline.listing.tests[position - 1] as Test)
  }

  /** For a file that ran without asking. Its groups are lost, but nothing that is over needs them. */
  adopt({ tests, broken }: FileResult): void {
    const { file, project } = this.file
    const ran = tests.filter(({ outcome, note }) => outcome !== 'skipped' || note?.reason)
    this.learn(
      () => ({ tree: { kind: 'file', file, project, children: tests.map(({ path }) => nodeOf(path)) } }),
      ran.map(({ position }) => position),
    )
    for (const { path, position, outcome, note } of ran) {
      const cause = outcome === 'failed' ? { file, project, path, position } : note?.blockedBy
      this.settlements.set(position, { cause, present: outcome !== 'skipped' || cause !== undefined })
    }
    if (broken) this.fail('which failed outside its tests')
  }

  fail(fault: string): void {
    this.failure ??= wholeFile(this.file, fault)
  }

  private learn(read: () => Sketch, byHost: readonly number[]): void {
    this.read = read
    this.isExact = true
    this.byHost = new Set(byHost)
    this.known = undefined
    this.chosen = undefined
  }
}

function nodeOf([name = '', ...rest]: readonly string[]): TreeNode {
  return rest.length === 0 ? { kind: 'test', name } : { kind: 'group', name, children: [nodeOf(rest)] }
}
