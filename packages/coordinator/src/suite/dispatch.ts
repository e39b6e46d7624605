import type { Driver, Manner } from '../host.ts'
import type { Agenda, Job } from './agenda.ts'
import type { Entry } from './entry.ts'

export interface Start {
  readonly entries: readonly Entry[]
  readonly manner: Manner
}

/** Chooses which files the host gets next. `busy` are those that it has. */
export class Dispatch {
  /**
   * The files that need each other and are being opened now. There is one such job at a time, and it is started only
   * if the workers can hold it, so files that are held never wait for a worker that other held files keep.
   */
  readonly opening: Job | undefined
  private readonly agenda: Agenda
  private readonly driver: Driver
  private readonly busy: ReadonlySet<Entry>
  private readonly ready: readonly Job[]

  constructor(agenda: Agenda, driver: Driver, busy: ReadonlySet<Entry>, mayHold: boolean) {
    this.agenda = agenda
    this.driver = driver
    this.busy = busy
    const jobs = [...new Set([...agenda.demand.needed].map((entry) => agenda.jobs.get(entry) as Job))]
    const running = [...busy].filter((entry) => entry.phase === 'running').map(({ file }) => file.stage ?? 0)
    const stage = [...jobs.map((job) => job.stage), ...running].reduce((low, each) => Math.min(low, each), Infinity)
    this.ready = jobs.filter((job) => job.isReady && job.stage === stage)
    const knots = mayHold ? byUrgency(this.ready.filter((job) => job.entries.length > 1 && this.canOpen(job))) : []
    this.opening = knots.find((job) => job.entries.some((entry) => busy.has(entry))) ?? knots[0]
  }

  starts(): Start[] {
    const { opening, busy, driver } = this
    if (opening && !this.fits(opening)) return busy.size === 0 ? [{ entries: opening.entries, manner: 'together' }] : []
    const starts: Start[] = []
    const pools = new Set([...busy].map(({ file }) => driver.poolOf?.(file)))
    for (const entry of new Set([...(opening?.entries ?? []), ...this.agenda.probes, ...this.singles()])) {
      if (entry.phase !== 'idle') continue
      const pool = driver.poolOf?.(entry.file)
      if (pools.size > 0 && !pools.has(pool) && !opening?.entries.includes(entry)) continue
      if (busy.size + starts.length >= driver.workers(entry.file)) break
      pools.add(pool)
      starts.push({ entries: [entry], manner: 'single' })
    }
    return starts
  }

  private fits({ entries }: Job): boolean {
    return entries.every((entry) => entries.length <= this.driver.workers(entry.file))
  }

  private canOpen(job: Job): boolean {
    if (job.entries.some((entry) => this.agenda.probes.has(entry) && entry.phase === 'idle')) return false
    const isOpen = (entry: Entry): boolean => entry.phase === 'loading' || entry.phase === 'held'
    return this.fits(job) || this.busy.size === 0 || job.entries.every(isOpen)
  }

  /** Files with no ties keep the host's order, and give way to a tied one that more time hangs on. */
  private singles(): Entry[] {
    const jobs = this.ready.filter(({ entries }) => entries.length === 1 && entries[0]?.phase === 'idle')
    const { fixedOrder } = this.agenda
    if (fixedOrder) {
      const ready = new Set(jobs.flatMap((job) => job.entries))
      return fixedOrder.filter((entry) => ready.has(entry))
    }
    const tied = byUrgency(jobs.filter((job) => job.isTied))
    const merged: Job[] = []
    let at = 0
    for (const free of jobs.filter((job) => !job.isTied)) {
      while ((tied[at]?.urgency ?? -1) > free.urgency) merged.push(tied[at++] as Job)
      merged.push(free)
    }
    return [...merged, ...tied.slice(at)].flatMap((job) => job.entries)
  }
}

function byUrgency(jobs: readonly Job[]): Job[] {
  return jobs.toSorted((a, b) => b.urgency - a.urgency)
}
