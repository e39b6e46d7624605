import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type Pattern, parsePattern } from '@aftertaste/core/pattern'
import { type FileItem, type TestItem, TreeModel } from '@aftertaste/reporter'
import type { HostEvent } from './protocol.ts'

/** What the host has told of the suite. */
export class Board {
  readonly model = new TreeModel({ keep: true })
  /** From the command line or the config. They stay in force. */
  patterns: readonly Pattern[] = []
  /** A run is expected, and has not started. */
  isStarting = true
  private errors: readonly string[] = []

  /** By name, as the host's order changes from run to run. */
  get files(): FileItem[] {
    return this.model.files.sort((left, right) => (left.name < right.name ? -1 : 1))
  }

  /** What failed the last run, and belongs to no test or file. */
  get problems(): string[] {
    const { conclusion } = this.model
    return [...this.errors, ...(conclusion?.failed ? [conclusion.text.replace(/^\s*aftertaste\n/, '')] : [])]
  }

  /** Whether the user's own patterns select the test. */
  allows({ id }: TestItem): boolean {
    return this.patterns.every((pattern) => pattern.matches(id))
  }

  apply(event: HostEvent): void {
    if (event.type === 'patterns') this.patterns = event.patterns.map((text) => parsePattern(text))
    else if (event.type === 'errors') this.errors = event.errors
    else if (event.type === 'idle') this.isStarting = false
    else if (event.type === 'deleted') this.forgetDeleted()
    else if (event.type === 'restart') this.restart()
    else this.model.apply(event)

    if (event.type === 'end') this.forgetDeleted()
    if (event.type !== 'start') return
    this.errors = []
    this.isStarting = false
  }

  private restart(): void {
    for (const { id } of this.model.files) this.model.forget(id)
    this.isStarting = true
  }

  private forgetDeleted(): void {
    const { model } = this
    for (const { id } of model.files) if (!existsSync(resolve(model.root, id.file))) model.forget(id)
  }
}
