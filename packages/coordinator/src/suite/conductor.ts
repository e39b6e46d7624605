import { positionsOf } from '@aftertaste/core/listing'
import { nameOfFile } from '@aftertaste/core/names'
import type { Problem } from '@aftertaste/core/problem'
import type { Loaded, Verdict } from '@aftertaste/core/protocol'
import { stallReport } from '@aftertaste/core/stall'
import type { Settlement } from '@aftertaste/core/tracker'
import type { Driver } from '../host.ts'
import type { FileResult } from '../results.ts'
import type { Peer } from '../server.ts'
import { Agenda, type DurationOf } from './agenda.ts'
import { Attempt } from './attempt.ts'
import { Dispatch, type Start } from './dispatch.ts'
import type { Entry } from './entry.ts'
import type { Feed } from './feed.ts'
import { Honoured } from './honoured.ts'
import { type KnotPart, orderKnot } from './knot.ts'
import { Listeners, type OpenLink } from './listeners.ts'
import { orderOnly } from './outline.ts'
import { Stalls, type Standstill } from './stalls.ts'
import type { Suite } from './suite.ts'

/** Enough for a file that is probed, found to need another, and then asked for more; so past it, something is wrong. */
const MAX_LOADS = 8
const REFUSED = 'which failed before its tests ran'
const WORKER_STOPPED = 'whose worker stopped before its tests ended'

const WITHDRAW: Verdict = { type: 'withdraw' }

/**
 * Runs the files of a suite in order. Events only change entries; every decision is then made in `step`, synchronously.
 * A file is told what to run only once it is loaded, so a wrong reading of the source can cost a load, but not the order.
 */
export class Conductor {
  /** What went wrong with the run that no file was failed for. */
  readonly problems: string[] = []
  private readonly suite: Suite
  private readonly feed: Feed
  private readonly durationOf: DurationOf | undefined
  private readonly busy = new Map<Entry, Start['manner']>()
  private readonly held = new Map<Entry, { peer: Peer; answer(verdict: Verdict): void }>()
  private readonly attempts = new Map<Entry, Attempt>()
  private readonly stalls = new Stalls(
    () => [...this.busy.keys()],
    (waits) => this.endStall(waits),
  )
  private readonly listeners = new Listeners()
  private readonly honoured = new Honoured()
  /** The files that something waited for at the last step. */
  private awaited: ReadonlySet<Entry> = new Set()
  private extraProbes: () => readonly Entry[] = () => []
  private current: { driver: Driver; resolve(): void; reject(error: unknown): void } | undefined
  private isCancelled = false
  private isDue = false

  /** With no `durationOf`, files start in the host's order as far as their dependencies allow. */
  constructor(suite: Suite, feed: Feed, durationOf: DurationOf | undefined) {
    this.suite = suite
    this.feed = feed
    this.durationOf = durationOf
  }

  /** Resolves when the wanted files have run. `batch` goes to the host at once; `probes` names files to load only. */
  run(driver: Driver, options: { batch?: readonly Entry[]; probes?: () => readonly Entry[] }): Promise<void> {
    return new Promise((resolve, reject) => {
      this.current = { driver, resolve, reject }
      this.extraProbes = options.probes ?? (() => [])
      if (options.batch?.length) this.start({ entries: options.batch, manner: 'batch' }, driver)
      this.wake()
    })
  }

  cancel(): void {
    this.isCancelled = true
    this.wake()
  }

  async loaded(entry: Entry, file: Loaded, peer: Peer): Promise<Verdict> {
    if (entry.isCommitted && !this.restart(entry)) {
      return refusal(
        'The host started this file again, as it does when a worker exits. Other files have gone on since, so it is not run.',
      )
    }
    await this.suite.complete()
    const expected = this.suite.linksOf(entry).length
    const missed = this.honoured.audit(entry, (link) => this.suite.pulls(link))
    entry.load(file)
    this.suite.noteLoaded(entry, expected)
    this.problems.push(...missed())
    entry.phase = 'held'
    this.wake()
    return new Promise((answer) => this.held.set(entry, { peer, answer }))
  }

  refused(entry: Entry, peer: Peer): void {
    if (!this.listeners.has(entry, peer)) return
    entry.fail(REFUSED)
    this.wake()
  }

  settled(entry: Entry, position: number, settlement: Settlement): void {
    this.attempts.get(entry)?.settle(position, settlement)
    if (this.awaited.has(entry)) this.wake()
  }

  waiting(entry: Entry, standstill: Standstill): void {
    this.stalls.note(entry, standstill)
    this.stalls.check()
  }

  /** The file's worker has hung up. */
  ended(entry: Entry, peer: Peer): void {
    if (this.held.get(entry)?.peer === peer) {
      this.held.delete(entry)
      entry.phase = 'loading'
    }
    this.stalls.forget(entry)
    const attempt = this.listeners.has(entry, peer) ? this.attempts.get(entry) : undefined
    if (attempt) this.listeners.delete(entry)
    if (attempt?.kind === 'entangled' && !attempt.isComplete) entry.fail(WORKER_STOPPED)
    this.wake()
  }

  /** Jest gives a file whose worker exited to another worker, also when it has stopped that worker itself. */
  private restart(entry: Entry): boolean {
    if (!this.attempts.get(entry)?.mayRestart || entry.failure) return false
    this.attempts.delete(entry)
    this.listeners.delete(entry)
    entry.settlements.clear()
    entry.phase = 'loading'
    return true
  }

  private endStall(waits: readonly string[]): void {
    const message = stallReport(waits)
    this.problems.push(message)
    this.refuse([...this.held.keys()], [{ message, files: [] }])
  }

  private start({ entries, manner }: Start, driver: Driver): void {
    for (const entry of entries) {
      entry.phase = 'loading'
      entry.loads++
      this.busy.set(entry, manner)
    }
    const results = driver.start(
      entries.map(({ file }) => file),
      manner,
    )
    for (const [index, entry] of entries.entries()) {
      void results[index]?.then(async (result) => {
        if (result) await this.listeners.drained(entry)
        this.finish(entry, result)
      })
    }
  }

  private finish(entry: Entry, result: FileResult | undefined): void {
    const { phase } = entry
    this.busy.delete(entry)
    this.held.delete(entry)
    entry.phase = phase === 'withdrawn' ? 'idle' : 'done'
    if (phase !== 'withdrawn') this.feed.finish(entry, result)
    entry.result = result
    if (phase === 'running') this.conclude(entry, result)
    else if (phase === 'loading' || phase === 'held') {
      if (result && (result.tests.length > 0 || !result.broken) && !entry.isLoaded) entry.adopt(result)
      else entry.fail(result ? 'which did not load' : WORKER_STOPPED)
    }
    this.wake()
  }

  private conclude(entry: Entry, result: FileResult | undefined): void {
    const attempt = this.attempts.get(entry)
    this.attempts.delete(entry)
    this.listeners.delete(entry)
    attempt?.conclude(result)
    if (!result || (attempt && !attempt.isComplete)) entry.fail(WORKER_STOPPED)
  }

  private wake(): void {
    if (this.isDue) return
    this.isDue = true
    queueMicrotask(() => {
      this.isDue = false
      try {
        if (this.isCancelled) this.windDown()
        else if (this.current) this.step(this.current.driver)
      } catch (error) {
        this.current?.reject(error)
      }
    })
  }

  private step(driver: Driver): void {
    const manners = new Set(this.busy.values())
    // In a batch the host holds the queue, and what reading found is of no use until a file speaks up.
    if (manners.has('batch') && this.held.size === 0) return
    const agenda = new Agenda(this.suite, this.durationOf)
    for (const entry of this.extraProbes()) agenda.probes.add(entry)
    const dispatch = new Dispatch(agenda, driver, new Set(this.busy.keys()), !manners.has('batch'))
    this.awaited = agenda.waits.awaited

    if (this.reopen(agenda) || this.decide(agenda, dispatch, driver)) {
      this.wake()
      return
    }
    this.listeners.inform(agenda.waits)
    for (const start of manners.has('batch') || manners.has('together') ? [] : dispatch.starts()) {
      for (const entry of start.entries) entry.cleared = agenda.clearedLinksOf(entry)
      this.start(start, driver)
    }
    this.feed.survey(this.suite.entries, agenda)
    this.stalls.check()
    if (this.busy.size > 0) return
    for (const { file } of agenda.demand.needed)
      this.problems.push(`aftertaste found no way to run ${nameOfFile(file)}.`)
    this.current?.resolve()
  }

  private windDown(): void {
    for (const entry of this.held.keys()) this.answer(entry, WITHDRAW)
    this.listeners.stop()
    if (this.busy.size === 0) this.current?.resolve()
  }

  private reopen(agenda: Agenda): boolean {
    const entries = agenda.demand.shortfalls()
    for (const entry of entries) entry.phase = 'idle'
    return entries.length > 0
  }

  /** Answers files that are held. True if it did, since that outdates the agenda. */
  private decide(agenda: Agenda, dispatch: Dispatch, driver: Driver): boolean {
    for (const entry of this.held.keys()) {
      const job = agenda.jobs.get(entry)
      const problems = job ? entry.outline.links.flatMap((link) => agenda.waits.problem(entry, link) ?? []) : []
      if (problems.length > 0) this.refuse([entry], problems)
      else if (job?.isReady && !job.isCyclic) this.commit(entry, agenda, driver, undefined)
      else if (job?.isReady && (job.entries.length === 1 || job === dispatch.opening)) {
        if (!job.entries.every((each) => this.held.has(each))) continue
        this.commitKnot(job.entries, agenda, driver)
      } else if (entry.loads < MAX_LOADS) this.answer(entry, WITHDRAW)
      else {
        const message = 'This file declares other dependencies each time it is loaded. Make them the same every time.'
        this.refuse([entry], [{ message, files: [entry.file] }])
      }
      return true
    }
    return false
  }

  private commitKnot(entries: readonly Entry[], agenda: Agenda, driver: Driver): void {
    const parts = orderKnot(entries, agenda, this.suite.settings.rules)
    if (parts instanceof Map) {
      for (const [entry, part] of parts) this.commit(entry, agenda, driver, part)
      return
    }
    const named = entries.filter((entry) => parts.files.some((name) => this.suite.find(name) === entry))
    this.refuse(named.length > 0 ? named : entries, [parts])
  }

  private commit(entry: Entry, { demand, waits }: Agenda, driver: Driver, knot: KnotPart | undefined): void {
    const { tests, demanded, links } = demand.shareOf(entry)
    const open: OpenLink[] = []
    const settled: [number, Settlement][] = []
    for (const [index, declared] of entry.outline.links.entries()) {
      const link = links.has(orderOnly(declared)) ? orderOnly(declared) : declared
      const { pending, providers, settlement } = waits.of(entry, link)
      if (links.has(link) && pending.length > 0) open.push({ link, index, behind: knot?.behind(link) ?? [] })
      else settled.push([index, settlement])
      for (const [other, attempt] of this.attempts) attempt.isReliedOn ||= links.has(link) && providers.has(other)
    }
    this.honoured.add(links.keys())
    const kind = knot ? 'entangled' : driver.repeats?.(entry.file) ? 'repeated' : 'single'
    this.attempts.set(entry, new Attempt(entry, positionsOf(tests), kind))
    this.listeners.add(entry, this.held.get(entry)?.peer as Peer, open)
    driver.committed?.(entry.file)
    const terms = {
      chosen: positionsOf(entry.ownChoices.tests),
      demanded: positionsOf(demanded),
      order: knot && positionsOf(knot.order),
      unordered: knot && positionsOf(knot.unordered),
      awaited: knot !== undefined || waits.awaited.has(entry),
      settled,
      live: this.feed.isWatched,
    }
    this.answer(entry, { type: 'run', terms })
  }

  private refuse(entries: readonly Entry[], problems: readonly Problem[]): void {
    for (const entry of entries) {
      entry.settlements.clear()
      entry.fail(REFUSED)
      this.answer(entry, { type: 'refuse', errors: problems.map(({ message, site }) => ({ message, site })) })
    }
  }

  private answer(entry: Entry, verdict: Verdict): void {
    entry.phase = verdict.type === 'withdraw' ? 'withdrawn' : 'running'
    this.held.get(entry)?.answer(verdict)
    this.held.delete(entry)
  }
}

function refusal(message: string): Verdict {
  return { type: 'refuse', errors: [{ message }] }
}
