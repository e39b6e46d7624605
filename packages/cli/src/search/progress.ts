import { count } from '@aftertaste/core/util'
import { fit } from '@aftertaste/reporter'
import type { HostLab } from './host-lab.ts'
import { timeOf } from './wording.ts'

export interface SearchState {
  readonly activity: string
  /** What is settled so far. */
  readonly detail?: string
  readonly runsLeft?: number
}

/** In milliseconds: how often a terminal's line is redrawn, and how often a log gets a new one. */
const REDRAW = 1000
const LOG_INTERVAL = 15_000

/** Shows on stderr how a search goes: in one line of a terminal, or in a few lines of a log. */
export class SearchProgress {
  private readonly lab: HostLab
  private readonly start = performance.now()
  private readonly isLive = process.stderr.isTTY && process.env.TERM !== 'dumb'
  private readonly timer = setInterval(() => this.draw(), REDRAW).unref()
  private describe: (() => SearchState) | undefined
  private state: SearchState | undefined
  private logged = { activity: '', time: 0 }

  constructor(lab: HostLab) {
    this.lab = lab
    lab.onRun = () => this.update()
  }

  /** In milliseconds. */
  get elapsed(): number {
    return performance.now() - this.start
  }

  /** `describe` is asked anew after each run. */
  show(describe: () => SearchState): void {
    this.describe = describe
    this.update()
  }

  close(): void {
    clearInterval(this.timer)
    if (this.isLive && this.describe) process.stderr.write('\r\x1b[K')
    this.describe = undefined
  }

  private update(): void {
    // The search reads the result first.
    setImmediate(() => {
      this.state = this.describe?.()
      this.draw()
    })
  }

  private draw(): void {
    const { state, lab, elapsed, logged } = this
    if (!state || !this.describe) return
    const { activity, detail, runsLeft } = state
    const estimate = runsLeft && lab.runs > 0 ? `about ${timeOf((runsLeft * elapsed) / lab.runs)} left` : undefined
    const line = `${count(lab.runs, 'run')} in ${timeOf(elapsed)}. ${[activity, detail, estimate].filter(Boolean).join(', ')}.`
    if (this.isLive) process.stderr.write(`\r\x1b[K${fit(line, (process.stderr.columns || 80) - 1)}`)
    else if (activity !== logged.activity || elapsed - logged.time >= LOG_INTERVAL) {
      this.logged = { activity, time: elapsed }
      process.stderr.write(`${line}\n`)
    }
  }
}
