import { type FileResult, worstOfBoth } from '@aftertaste/coordinator/results'
import { type FileName, keyOf } from '@aftertaste/core/model'
import { append } from '@aftertaste/core/util'
import type { JestFileResult, JestTest } from '../host-types.ts'
import type { Files } from './files.ts'
import type { RunnerListener } from './private-api/runner.ts'
import type { Turn } from './private-api/turns.ts'
import { failureOf, resultOf } from './results.ts'

/** Stands between the runners and Jest's reporters, and hides from the reporters each load that was withdrawn. */
export class Reporting {
  /** The keys of the files that the reporters have had a result for. */
  readonly reported = new Set<string>()
  /** Whether reporters hear of a file's start when a worker takes it. Otherwise they hear once it is sure to run. */
  isEager = true
  private readonly files: Files
  private readonly announced = new Set<JestTest>()
  private readonly started = new Map<string, () => Promise<void>>()
  private readonly results = new Map<string, FileResult[]>()
  private readonly waiting = new Map<string, () => void>()
  private readonly withdrawn = new Set<string>()

  constructor(files: Files) {
    this.files = files
  }

  follow(turn: Turn): void {
    const own: Record<string, RunnerListener> = {
      'test-file-start': ([test]) => this.start(turn, test as JestTest),
      'test-file-success': ([test, result]) => this.succeed(turn, test as JestTest, result as JestFileResult),
      'test-file-failure': ([test, error]) => this.fail(turn, test as JestTest, error),
    }
    for (const [event, listener] of turn.listeners) turn.runner.on(event, own[event] ?? listener)
  }

  committed(file: FileName): void {
    void this.started.get(keyOf(file))?.()
  }

  /** Whether the file's last load ran no test, and was not reported. */
  isWithdrawn(file: FileName): boolean {
    return this.withdrawn.has(keyOf(file))
  }

  /** Resolves when the file's next result has arrived. */
  next(file: FileName): Promise<void> {
    return new Promise((resolve) => this.waiting.set(keyOf(file), resolve))
  }

  /** The worst of the file's results since this was last called. */
  take(file: FileName): FileResult | undefined {
    const results = this.results.get(keyOf(file))
    this.results.delete(keyOf(file))
    this.withdrawn.delete(keyOf(file))
    return results?.reduce(worstOfBoth)
  }

  async fail(turn: Turn, test: JestTest, error: unknown): Promise<void> {
    await this.report(turn, 'failure', test, error)
    this.keep(failureOf(this.files.nameOf(test), error))
  }

  private start(turn: Turn, test: JestTest): Promise<void> | undefined {
    this.started.set(this.files.keyOf(test), () => this.announce(turn, test))
    return this.isEager ? this.announce(turn, test) : undefined
  }

  private async succeed(turn: Turn, test: JestTest, result: JestFileResult): Promise<void> {
    const name = this.files.nameOf(test)
    if (result.aftertasteWithdrawn) this.withdrawn.add(keyOf(name))
    else await this.report(turn, 'success', test, result)
    this.keep(resultOf(name, result))
  }

  private keep(result: FileResult): void {
    append(this.results, keyOf(result), result)
    this.waiting.get(keyOf(result))?.()
  }

  private async announce({ listeners }: Turn, test: JestTest): Promise<void> {
    if (this.announced.has(test)) return
    this.announced.add(test)
    await listeners.get('test-file-start')?.([test])
  }

  private async report(turn: Turn, event: 'success' | 'failure', test: JestTest, outcome: unknown): Promise<void> {
    await this.announce(turn, test)
    this.announced.delete(test)
    this.reported.add(this.files.keyOf(test))
    await turn.listeners.get(`test-file-${event}`)?.([test, outcome])
  }
}
