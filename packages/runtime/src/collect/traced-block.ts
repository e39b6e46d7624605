import type { DeclaredBlock, DeclaredNode } from '@aftertaste/core/model'
import { type BlockDeclaration, siteOf, type Trace } from './bridge.ts'

/** A class, so that the many blocks of a file share one getter for `site`, which is costly to work out. */
export class TracedBlock implements DeclaredBlock {
  readonly kind = 'block'
  readonly after: DeclaredBlock['after']
  readonly locks: DeclaredBlock['locks']
  readonly alone: DeclaredBlock['alone']
  readonly retry: DeclaredBlock['retry']
  readonly hooks: boolean
  readonly children: readonly DeclaredNode[]
  private readonly trace: Trace

  constructor(declaration: BlockDeclaration, hooks: boolean, children: readonly DeclaredNode[]) {
    this.after = declaration.after
    this.locks = declaration.locks
    this.alone = declaration.alone
    this.retry = declaration.retry
    this.hooks = hooks
    this.children = children
    this.trace = declaration.trace
  }

  get site(): string | undefined {
    return siteOf(this.trace)
  }

  /** For the coordinator. */
  toJSON(): DeclaredBlock {
    const { kind, after, locks, alone, retry, hooks, children, site } = this
    return { kind, after, locks, alone, retry, hooks, children, site }
  }
}
