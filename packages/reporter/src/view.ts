import { listenToRuns, type RunEvent } from '@aftertaste/coordinator/events'
import type { FileResult } from '@aftertaste/coordinator/results'
import { addLiveStatus, type LiveStatus } from '@aftertaste/coordinator/shared'
import { type FileName, keyOf } from '@aftertaste/core/model'
import { type Display, type Output, withoutColour } from './display.ts'
import type { FileItem } from './items.ts'
import { Lines } from './lines.ts'
import { LiveRegion } from './live-region.ts'
import { TreeModel } from './model.ts'

/** The part of the tree reporter that is the same on both hosts. */
export class TreeView implements LiveStatus {
  private readonly model = new TreeModel()
  private readonly lines: Lines
  private readonly outputs: readonly [Output, Output]
  private readonly display: Display
  /** The files that the coordinator has sent an event about, and so will send a result for. */
  private readonly followed = new Set<string>()
  /** The host's results that came before the coordinator's. */
  private readonly early = new Map<string, { result: FileResult; printDetails(): void }>()
  private stops: (() => void)[] = []
  private region: LiveRegion | undefined

  /** The tree goes to the first of `outputs`. */
  constructor(outputs: readonly [Output, Output], display: Display) {
    this.outputs = outputs
    this.display = display
    this.lines = new Lines(this.model, display.hasColour)
  }

  /** Call before the host starts to run files. */
  begin(): void {
    const [output, other] = this.outputs
    this.end()
    this.model.clear()
    this.stops = [listenToRuns((event) => this.hear(event)), addLiveStatus(this)]
    if (this.display.isLive) this.region = new LiveRegion(output, [other], (...size) => this.lines.live(...size))
  }

  /**
   * Prints the results that are still pending, since Jest's `--bail` ends the run before the coordinator has the last
   * one.
   */
  end(): void {
    for (const { result } of this.early.values()) this.hear({ type: 'result', result })
    for (const stop of this.stops.splice(0)) stop()
    this.followed.clear()
    this.region?.close()
    this.region = undefined
  }

  hide(): () => void {
    const { region } = this
    region?.pause()
    return () => region?.resume()
  }

  follows(name: FileName): boolean {
    return this.followed.has(keyOf(name))
  }

  /** The host has started a file. */
  started(name: FileName): void {
    if (this.follows(name)) return
    this.model.apply({ type: 'file', name, state: 'running' })
    this.region?.refresh()
  }

  /** The host has a result for a file. `printDetails` is called after the file's tree is printed. */
  ended(result: FileResult, printDetails: () => void = () => {}): void {
    if (this.follows(result)) this.early.set(keyOf(result), { result, printDetails })
    else this.print(this.model.adopt(result), printDetails)
  }

  /** Lets the host print in its own format. */
  byHost(print: () => void): void {
    if (this.display.hasColour) print()
    else withoutColour(this.outputs, print)
  }

  private hear(event: RunEvent): void {
    this.model.apply(event)
    this.region?.refresh()
    if (event.type === 'file') this.followed.add(keyOf(event.name))
    if (event.type !== 'result') return
    const early = this.early.get(keyOf(event.result))
    this.early.delete(keyOf(event.result))
    this.print(this.model.file(event.result) as FileItem, early?.printDetails)
  }

  private print(file: FileItem, printDetails: (() => void) | undefined): void {
    const lines = this.lines.finished(file)
    if (lines.length > 0) this.outputs[0].write(`${lines.join('\n')}\n`)
    if (printDetails) this.byHost(printDetails)
    this.region?.refresh()
  }
}
